// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-uninitialized.js
/*---
esid: sec-object.isempty
description: Throws a ReferenceError until the binding of an export is initialized
flags: [module]
features: [Object.isEmpty]
---*/

import * as namespace from "./namespace-uninitialized.js";

assert.throws(
  ReferenceError,
  function () {
    return Object.isEmpty(namespace);
  },
  "Before the declaration: Object.isEmpty(namespace)"
);

export let a = 1;

assert.sameValue(
  Object.isEmpty(namespace),
  false,
  "After the declaration: Object.isEmpty(namespace)"
);
