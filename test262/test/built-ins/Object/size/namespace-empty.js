// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/namespace-empty.js
/*---
esid: sec-object.size
description: The namespace of a module without exports has no keys
flags: [module]
features: [Object.size]
---*/

import * as namespace from "./namespace-empty.js";

assert.sameValue(Object.size(namespace), 0, "No export: Object.size(namespace)");
