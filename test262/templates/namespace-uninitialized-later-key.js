/*---
description: Throws for an uninitialized export even after an initialized one
flags: [module]
---*/

import * as namespace from "./namespace-uninitialized-later-key.js";

export var a = 1;

assert.throws(
  ReferenceError,
  function () {
    return Object.METHOD(namespace);
  },
  "a is initialized and b is not"
);

export let b = 2;
