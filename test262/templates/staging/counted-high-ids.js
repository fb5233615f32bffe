/*---
description: Each edit of an object keyed by ids from 100,000 that has been counted many times
includes: [keyCountChecks.js, keyCountWalker.js, keyCountTables.js]
flags: [noStrict]
features: [Symbol]
only: size
---*/

keyCountTables("METHOD", RESULT(0), { empty: "{}", value: "i", key: "100000 + i" });
