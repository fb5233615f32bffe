/*---
description: An object is counted by the hot code that makes it, in each way of making one
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Symbol]
only: size
---*/

keyCountBirths("METHOD", RESULT(0)).checkHot();
