// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/function-deleted-name.js
/*---
esid: sec-object.size
description: The deleted name of a function is not counted, whatever happens to its length
features: [Object.size, arrow-function]
---*/

var fn = () => {};
delete fn.name;
assert.sameValue(Object.size(fn), 0, "Without a name: Object.size(fn)");

delete fn.length;
Object.defineProperty(fn, "length", { value: 0, enumerable: true });
assert.sameValue(Object.size(fn), 1, "With a new, enumerable length: Object.size(fn)");
