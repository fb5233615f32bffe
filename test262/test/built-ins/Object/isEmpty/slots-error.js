// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-error.js
/*---
esid: sec-object.isempty
description: The message of an error is counted only when it is enumerable
features: [Object.isEmpty]
---*/

var error = new TypeError("text", { cause: 1 });
assert.sameValue(Object.isEmpty(error), true, "With a message and a cause: Object.isEmpty(error)");
error.code = 1;
assert.sameValue(Object.isEmpty(error), false, "With a property: Object.isEmpty(error)");

var assigned = new Error();
assert.sameValue(Object.isEmpty(assigned), true, "Without a message: Object.isEmpty(assigned)");
assigned.message = "text";
assert.sameValue(
  Object.isEmpty(assigned),
  false,
  "With an assigned message: Object.isEmpty(assigned)"
);
