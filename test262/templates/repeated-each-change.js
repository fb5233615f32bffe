/*---
description: Each change of a property's state is seen by the next call, in small and large objects
flags: [noStrict]
---*/

function get() {}

var states = [
  undefined,
  { value: 1, writable: true, enumerable: true, configurable: true },
  { value: 1, writable: true, enumerable: false, configurable: true },
  { get: get, enumerable: true, configurable: true },
  { get: get, enumerable: false, configurable: true }
];
var stateNames = ["absent", "data", "non-enumerable data", "a getter", "a non-enumerable getter"];

function check(obj, prefix, others, enumerable) {
  var filler = states[enumerable ? 1 : 2];
  for (var i = 0; i <= others; i++) Object.defineProperty(obj, prefix + i, filler);
  var key = prefix + others / 2;
  var name = "The key " + key + (Array.isArray(obj) ? " of an array" : "") + " made ";
  var history = [];

  // This order goes once from each of the five states to each other.
  [1, 2, 3, 4, 0, 2, 4, 1, 3, 0, 3, 1, 4, 2, 0, 4, 3, 2, 1, 0, 1].forEach(function (index) {
    var state = states[index];
    if (state) Object.defineProperty(obj, key, state);
    else delete obj[key];
    history.push(stateNames[index]);
    var count = (enumerable ? others : 0) + (state && state.enumerable ? 1 : 0);
    assert.sameValue(Object.METHOD(obj), RESULT(count), name + history.slice(-3).join(", then "));
  });
}

["k", ""].forEach(function (prefix) {
  [Object, Array].forEach(function (Kind) {
    check(new Kind(), prefix, 0, false);
    check(new Kind(), prefix, 1280, false);
    check(new Kind(), prefix, 1280, true);
  });
});
