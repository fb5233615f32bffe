/*---
description: An object is counted as soon as it is made, in each way of making one
includes: [keyCountChecks.js, keyCountWalker.js, keyCountBirths.js]
flags: [noStrict]
features: [Symbol]
only: size
---*/

keyCountBirths("METHOD", RESULT(0)).checkEach();
