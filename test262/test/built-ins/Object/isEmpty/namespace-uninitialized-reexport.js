// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-uninitialized-reexport.js
/*---
esid: sec-object.isempty
description: Throws a ReferenceError for an uninitialized binding that another module in a cycle exports by name
flags: [module]
features: [Object.isEmpty]
---*/

import * as namespace from "./namespace-uninitialized-reexport_FIXTURE.js";

assert.throws(
  ReferenceError,
  function () {
    return Object.isEmpty(namespace);
  },
  "The fixture has been evaluated, but the declaration here has not: Object.isEmpty(namespace)"
);

export let late = 1;

assert.sameValue(
  Object.isEmpty(namespace),
  false,
  "After the declaration: Object.isEmpty(namespace)"
);
