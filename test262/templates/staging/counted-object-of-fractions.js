/*---
description: Each edit of an object that holds fractions by id, and has been counted many times
includes: [keyCountChecks.js, keyCountWalker.js, keyCountTables.js]
flags: [noStrict]
features: [Symbol]
only: size
---*/

keyCountTables("METHOD", RESULT(0), { empty: "{}", value: "i + 0.5" });
