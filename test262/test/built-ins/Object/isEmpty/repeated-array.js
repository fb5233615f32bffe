// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-array.js
/*---
esid: sec-object.isempty
description: Each call sees the changes to an array since the last
features: [Object.isEmpty]
---*/

var array = [];

function check(count, after) {
  assert.sameValue(
    Object.isEmpty(array),
    count === 0,
    "After " + after + ": Object.isEmpty(array)"
  );
}

check(0, "creation");
array.push(1);
check(1, "push");
array.pop();
check(0, "pop");
array.unshift(1);
check(1, "unshift");
array.shift();
check(0, "shift");
array.splice(0, 0, 1, 2, 3);
check(3, "an inserting splice");
array.length = 1;
check(1, "truncation");
delete array[0];
check(0, "a deletion");
array.push(1);
check(1, "a push after a hole");
delete array[1];
check(0, "deleting what was pushed");
array.length = 3;
check(0, "lengthening");
array[0] = 1;
check(1, "filling a hole");
array.reverse();
check(1, "reverse");
array.splice(2, 1);
check(0, "a removing splice");
