// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/births-hot.js
/*---
esid: sec-object.size
description: An object is counted by the hot code that makes it, in each way of making one
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Object.size, Symbol]
---*/

keyCountBirths("size", 0).checkHot();
