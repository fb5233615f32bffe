// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-uninitialized-later-key.js
/*---
esid: sec-object.size
description: Throws for an uninitialized export even after an initialized one
flags: [module]
features: [Object.size]
---*/

import * as namespace from "./namespace-uninitialized-later-key.js";

export var a = 1;

assert.throws(
  ReferenceError,
  function () {
    return Object.size(namespace);
  },
  "a is initialized and b is not: Object.size(namespace)"
);

export let b = 2;
