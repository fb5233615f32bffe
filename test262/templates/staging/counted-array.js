/*---
description: Each edit of an array that is keyed by ids, and that Object.size has counted many times
includes: [keyCountChecks.js, keyCountWalker.js, keyCountTables.js]
flags: [noStrict]
features: [Object.size, Symbol]
only: isEmpty
---*/

keyCountTables("METHOD", RESULT(0), { empty: "[]", value: "i", counter: "size" });
