// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-uninitialized.js
/*---
esid: sec-object.size
description: Throws a ReferenceError until the binding of an export is initialized
flags: [module]
features: [Object.size]
---*/

import * as namespace from "./namespace-uninitialized.js";

assert.throws(
  ReferenceError,
  function () {
    return Object.size(namespace);
  },
  "Before the declaration: Object.size(namespace)"
);

export let a = 1;

assert.sameValue(Object.size(namespace), 1, "After the declaration: Object.size(namespace)");
