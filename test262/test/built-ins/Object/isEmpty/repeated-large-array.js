// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/repeated-large-array.js
/*---
esid: sec-object.isempty
description: Each call sees the changes to a large array since the last
flags: [noStrict]
features: [Object.isEmpty]
---*/

var array = [];
for (var i = 0; i < 2000; i++) array.push(i);

function check(count, after) {
  assert.sameValue(
    Object.isEmpty(array),
    count === 0,
    "After " + after + ": Object.isEmpty(array)"
  );
}

check(2000, "creation");
array.push(1, 2);
check(2002, "push");
array.pop();
check(2001, "pop");
array.shift();
check(2000, "shift");
delete array[0];
check(1999, "a deletion");
array.length = 1500;
check(1499, "truncation");
array.length = 0;
check(0, "truncation to 0");
array.length = 2000;
check(0, "lengthening");
array[1000] = 1;
check(1, "filling a hole");
array.splice(1000, 1);
check(0, "splice");
array.unshift(1);
check(1, "unshift");
array.shift();
check(0, "shifting the only element");
Object.defineProperty(array, 1500, { value: 1, configurable: true });
array[1] = 1;
check(1, "adding a non-enumerable element and another");
array.length = 1200;
check(1, "cutting off the non-enumerable one");
