// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/counted-object-of-objects.js
/*---
esid: sec-object.size
description: Each edit of an object that holds objects by id, and has been counted many times
includes: [keyCountChecks.js, keyCountWalker.js, keyCountTables.js]
flags: [noStrict]
features: [Object.size, Symbol]
---*/

keyCountTables("size", 0, { empty: "{}", value: "{}" });
