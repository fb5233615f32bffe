/*---
description: Random edits of an ordinary object or array, after each way of making one
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Symbol]
---*/

keyCountBirths("METHOD", RESULT(0)).checkWalks();
