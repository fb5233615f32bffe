/*---
description: A module namespace has one key for each export
flags: [module]
only: size
---*/

import * as namespace from "./namespace-exports.js";

export var a = undefined;
export { a as length, a as size, a as __proto__, a as __esModule };
export default 1;

assert.sameValue(Object.METHOD(namespace), RESULT(6), "One binding under five names, and default");
