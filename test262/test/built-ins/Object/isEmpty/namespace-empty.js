// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-empty.js
/*---
esid: sec-object.isempty
description: The namespace of a module without exports has no keys
flags: [module]
features: [Object.isEmpty]
---*/

import * as namespace from "./namespace-empty.js";

assert.sameValue(Object.isEmpty(namespace), true, "No export: Object.isEmpty(namespace)");
