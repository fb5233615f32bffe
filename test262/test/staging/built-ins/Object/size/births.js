// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/births.js
/*---
esid: sec-object.size
description: An object is counted as soon as it is made, in each way of making one
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Object.size, Symbol]
---*/

keyCountBirths("size", 0).checkEach();
