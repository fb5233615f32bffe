// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-error.js
/*---
esid: sec-object.size
description: The message of an error is counted only when it is enumerable
features: [Object.size]
---*/

var error = new TypeError("text", { cause: 1 });
assert.sameValue(Object.size(error), 0, "With a message and a cause: Object.size(error)");
error.code = 1;
assert.sameValue(Object.size(error), 1, "With a property: Object.size(error)");

var assigned = new Error();
assert.sameValue(Object.size(assigned), 0, "Without a message: Object.size(assigned)");
assigned.message = "text";
assert.sameValue(Object.size(assigned), 1, "With an assigned message: Object.size(assigned)");
