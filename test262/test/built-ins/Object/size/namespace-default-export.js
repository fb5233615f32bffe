// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-default-export.js
/*---
esid: sec-object.size
description: The default export of a module is a key, whatever its value is
flags: [module]
features: [Object.size]
---*/

import * as namespace from "./namespace-default-export.js";

export default undefined;

assert.sameValue(Object.size(namespace), 1, "Only a default export: Object.size(namespace)");
