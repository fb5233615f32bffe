// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-regexp.js
/*---
esid: sec-object.size
description: The lastIndex of a regular expression is not counted
features: [Object.size]
---*/

var regexp = /a/g;
assert.sameValue(Object.size(regexp), 0, "As created: Object.size(regexp)");
regexp.exec("a");
assert.sameValue(Object.size(regexp), 0, "After a match: Object.size(regexp)");
regexp.a = 1;
assert.sameValue(Object.size(regexp), 1, "With a property: Object.size(regexp)");
