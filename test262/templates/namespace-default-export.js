/*---
description: The default export of a module is a key, whatever its value is
flags: [module]
---*/

import * as namespace from "./namespace-default-export.js";

export default undefined;

assert.sameValue(Object.METHOD(namespace), RESULT(1), "Only a default export");
