// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-uninitialized-import.js
/*---
esid: sec-object.size
description: Throws a ReferenceError for an uninitialized binding that another module in a cycle imports and then exports
flags: [module]
features: [Object.size]
---*/

import * as namespace from "./namespace-uninitialized-import_FIXTURE.js";

assert.throws(
  ReferenceError,
  function () {
    return Object.size(namespace);
  },
  "The fixture has been evaluated, but the declaration here has not: Object.size(namespace)"
);

export let late = 1;

assert.sameValue(Object.size(namespace), 2, "After the declaration: Object.size(namespace)");
