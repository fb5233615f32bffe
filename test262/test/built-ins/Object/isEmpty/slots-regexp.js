// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-regexp.js
/*---
esid: sec-object.isempty
description: The lastIndex of a regular expression is not counted
features: [Object.isEmpty]
---*/

var regexp = /a/g;
assert.sameValue(Object.isEmpty(regexp), true, "As created: Object.isEmpty(regexp)");
regexp.exec("a");
assert.sameValue(Object.isEmpty(regexp), true, "After a match: Object.isEmpty(regexp)");
regexp.a = 1;
assert.sameValue(Object.isEmpty(regexp), false, "With a property: Object.isEmpty(regexp)");
