// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/staging/counted-array.js
/*---
esid: sec-object.isempty
description: Each edit of an array that is keyed by ids, and that Object.size has counted many times
includes: [keyCountChecks.js, keyCountWalker.js, keyCountTables.js]
flags: [noStrict]
features: [Object.isEmpty, Object.size, Symbol]
---*/

keyCountTables("isEmpty", true, { empty: "[]", value: "i", counter: "size" });
