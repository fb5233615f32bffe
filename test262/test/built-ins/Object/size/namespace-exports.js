// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-exports.js
/*---
esid: sec-object.size
description: A module namespace has one key for each export
flags: [module]
features: [Object.size]
---*/

import * as namespace from "./namespace-exports.js";

export var a = undefined;
export { a as length, a as size, a as __proto__, a as __esModule };
export default 1;

assert.sameValue(
  Object.size(namespace),
  6,
  "One binding under five names, and default: Object.size(namespace)"
);
