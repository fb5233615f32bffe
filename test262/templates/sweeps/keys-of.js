/*---
description: Each kind of key and change, on KIND
includes: [keyCountSweep.js]
flags: [noStrict]
features: [Symbol]
---*/

keyCountSweep("METHOD", RESULT(0), kind);
