// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prototype-of-constructor.js
/*---
esid: sec-object.size
description: An object that serves as a prototype is counted like any other
features: [Object.size]
---*/

function Point() {}
assert.sameValue(
  Object.size(Point.prototype),
  0,
  "The default prototype: Object.size(Point.prototype)"
);

Point.prototype = { constructor: Point };
assert.sameValue(
  Object.size(Point.prototype),
  1,
  "With an enumerable constructor property: Object.size(Point.prototype)"
);
