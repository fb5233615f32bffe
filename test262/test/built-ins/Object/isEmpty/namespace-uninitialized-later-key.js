// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-uninitialized-later-key.js
/*---
esid: sec-object.isempty
description: Throws for an uninitialized export even after an initialized one
flags: [module]
features: [Object.isEmpty]
---*/

import * as namespace from "./namespace-uninitialized-later-key.js";

export var a = 1;

assert.throws(
  ReferenceError,
  function () {
    return Object.isEmpty(namespace);
  },
  "a is initialized and b is not: Object.isEmpty(namespace)"
);

export let b = 2;
