/*---
description: The only element of a long array is counted, at any index and whether or not the array is frozen
flags: [noStrict]
---*/

function check(length, index) {
  [1, 0.5, "x"].forEach(function (value) {
    var array = new Array(length);
    array[index] = value;
    var name = value + " at " + index + " of " + length;
    assert.sameValue(Object.METHOD(array), RESULT(1), name);
    assert.sameValue(Object.METHOD(Object.freeze(array)), RESULT(1), name + ", frozen");
  });
}

assert.sameValue(Object.METHOD(new Array(5003)), RESULT(0), "Only holes");

// A search may take the elements in blocks, or start from either end.
for (var i = 0; i < 66; i++) {
  check(5003, i);
  check(5003, 2015 + i);
  check(5003, 5002 - i);
}
check(200000, 99999);
check(200000, 199999);
