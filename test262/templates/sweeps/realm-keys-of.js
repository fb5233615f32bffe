/*---
description: Each kind of key and change, on KIND from another realm
includes: [keyCountChecks.js, keyCountSweep.js]
flags: [noStrict]
features: [cross-realm, Symbol]
---*/

keyCountSweep("METHOD", RESULT(0), kind, $262.createRealm().global);
