/*---
description: Throws a ReferenceError for an uninitialized binding that another module in a cycle exports by name
flags: [module]
---*/

import * as namespace from "./namespace-uninitialized-reexport_FIXTURE.js";

assert.throws(
  ReferenceError,
  function () {
    return Object.METHOD(namespace);
  },
  "The fixture has been evaluated, but the declaration here has not"
);

export let late = 1;

assert.sameValue(Object.METHOD(namespace), RESULT(2), "After the declaration");
