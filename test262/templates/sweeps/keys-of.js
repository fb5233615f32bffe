/*---
description: Each kind of key and change, on KIND
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Symbol]
---*/

keyCountCrowds("METHOD", RESULT(0), kind);
keyCountSweep("METHOD", RESULT(0), kind);
keyCountWalks("METHOD", RESULT(0), kind);
