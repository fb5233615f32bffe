/*---
description: No value is taken for a hole, in an array, an object, a String object or arguments
---*/

function mapped(_first) {
  return arguments;
}

function unmapped() {
  "use strict";
  return arguments;
}

function dictionary() {
  var obj = { first: 1, second: 1 };
  delete obj.first;
  delete obj.second;
  return obj;
}
function put(obj, key, value) {
  obj[key] = value;
  return obj;
}

var numbers = [NaN, 0, -0, -1, Infinity, -Infinity, Number.MIN_VALUE, Number.MAX_VALUE];
var limits = [-1073741824, -2147483648, -2147483646, 2147483647, 4294967295, -524286];

[undefined, null, false, "", [], {}].concat(numbers, limits).forEach(function (value) {
  var shown =
    typeof value === "number"
      ? (1 / value < 0 ? "-" : "") + Math.abs(value)
      : JSON.stringify(value);
  var holders = {
    "an array literal": [value],
    "an array of Numbers": put([0.5], 0, value),
    "an array with holes": put(new Array(3), 1, value),
    "an array of Numbers with holes": put([, 0.5, ,], 1, value),
    "a sparse array": put([], 1000000, value),
    "a frozen array": Object.freeze([value]),
    "an object": put({}, 0, value),
    "an object that has lost keys": put(dictionary(), "a", value),
    "an empty String object": put(new String(""), 0, value),
    "a mapped arguments object": mapped(value),
    "an unmapped arguments object": unmapped(value)
  };
  for (var name in holders) {
    assert.sameValue(Object.METHOD(holders[name]), RESULT(1), shown + " in " + name);
  }
  var array = [value];
  delete array[0];
  assert.sameValue(Object.METHOD(array), RESULT(0), shown + ", deleted");
});
