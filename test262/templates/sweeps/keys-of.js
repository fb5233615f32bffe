/*---
description: Each kind of key and change, on KIND
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalks.js]
flags: [noStrict]
features: [Symbol]
---*/

keyCountSweep("METHOD", RESULT(0), kind);
keyCountWalks("METHOD", RESULT(0), kind);
