/*---
description: Each edit of a null-prototype object that holds objects by id, and has been counted many times
includes: [keyCountChecks.js, keyCountWalker.js, keyCountTables.js]
flags: [noStrict]
features: [Symbol]
only: size
---*/

keyCountTables("METHOD", RESULT(0), { empty: "Object.create(null)", value: "{}" });
