// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/arguments-many.js
/*---
esid: sec-object.isempty
description: An arguments object made from 2 ** 8 arguments is counted in full
flags: [noStrict]
features: [Object.isEmpty]
---*/

function mapped(_first) {
  return arguments;
}

function unmapped() {
  "use strict";
  return arguments;
}

assert.sameValue(
  Object.isEmpty(mapped.apply(null, [])),
  true,
  "None: Object.isEmpty(mapped.apply(null, []))"
);
assert.sameValue(
  Object.isEmpty(mapped.apply(null, new Array(256))),
  false,
  "Mapped: Object.isEmpty(mapped.apply(null, new Array(256)))"
);
assert.sameValue(
  Object.isEmpty(unmapped.apply(null, new Array(256))),
  false,
  "Unmapped: Object.isEmpty(unmapped.apply(null, new Array(256)))"
);
