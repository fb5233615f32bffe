// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-of-constructor.js
/*---
esid: sec-object.isempty
description: An object that serves as a prototype is counted like any other
features: [Object.isEmpty]
---*/

function Point() {}
assert.sameValue(
  Object.isEmpty(Point.prototype),
  true,
  "The default prototype: Object.isEmpty(Point.prototype)"
);

Point.prototype = { constructor: Point };
assert.sameValue(
  Object.isEmpty(Point.prototype),
  false,
  "With an enumerable constructor property: Object.isEmpty(Point.prototype)"
);
