/*---
description: Throws a ReferenceError until the binding of an export is initialized
flags: [module]
---*/

import * as namespace from "./namespace-uninitialized.js";

assert.throws(
  ReferenceError,
  function () {
    return Object.METHOD(namespace);
  },
  "Before the declaration"
);

export let a = 1;

assert.sameValue(Object.METHOD(namespace), RESULT(1), "After the declaration");
