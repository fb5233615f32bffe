/*---
description: Throws a ReferenceError for an uninitialized binding that another module in a cycle exports with export *
flags: [module]
---*/

import * as namespace from "./namespace-uninitialized-star-export_FIXTURE.js";

assert.throws(
  ReferenceError,
  function () {
    return Object.METHOD(namespace);
  },
  "The fixture has been evaluated, but the declaration here has not"
);

export let late = 1;

assert.sameValue(Object.METHOD(namespace), RESULT(2), "After the declaration");
