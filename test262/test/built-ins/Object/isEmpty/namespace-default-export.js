// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-default-export.js
/*---
esid: sec-object.isempty
description: The default export of a module is a key, whatever its value is
flags: [module]
features: [Object.isEmpty]
---*/

import * as namespace from "./namespace-default-export.js";

export default undefined;

assert.sameValue(
  Object.isEmpty(namespace),
  false,
  "Only a default export: Object.isEmpty(namespace)"
);
