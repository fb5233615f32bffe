// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-many.js
/*---
esid: sec-object.size
description: An arguments object made from 2 ** 8 arguments is counted in full
flags: [noStrict]
features: [Object.size]
---*/

function mapped(_first) {
  return arguments;
}

function unmapped() {
  "use strict";
  return arguments;
}

assert.sameValue(
  Object.size(mapped.apply(null, [])),
  0,
  "None: Object.size(mapped.apply(null, []))"
);
assert.sameValue(
  Object.size(mapped.apply(null, new Array(256))),
  256,
  "Mapped: Object.size(mapped.apply(null, new Array(256)))"
);
assert.sameValue(
  Object.size(unmapped.apply(null, new Array(256))),
  256,
  "Unmapped: Object.size(unmapped.apply(null, new Array(256)))"
);
