/*---
description: Throws a ReferenceError for an uninitialized binding that another module in a cycle imports and then exports
flags: [module]
---*/

import * as namespace from "./namespace-uninitialized-import_FIXTURE.js";

assert.throws(
  ReferenceError,
  function () {
    return Object.METHOD(namespace);
  },
  "The fixture has been evaluated, but the declaration here has not"
);

export let late = 1;

assert.sameValue(Object.METHOD(namespace), RESULT(2), "After the declaration");
