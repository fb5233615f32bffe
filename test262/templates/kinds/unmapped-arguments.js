/*---
description: an unmapped arguments object
features: [Symbol.iterator]
---*/

var kind = {
  subjects: [
    { source: "(function () { 'use strict'; return arguments; })()", keys: [] },
    { source: "(function () { 'use strict'; return arguments; })(1)", keys: ["0"] }
  ],
  specialKeys: ["length", Symbol.iterator]
};
