// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/iterator.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on an iterator from another realm
includes: [keyCountChecks.js, keyCountSweep.js]
flags: [noStrict]
features: [Object.isEmpty, generators, Symbol.iterator, cross-realm, Symbol]
---*/

var kind = {
  subjects: [
    { source: "(function* () { yield 1; })()", keys: [] },
    { source: "[1][Symbol.iterator]()", keys: [] }
  ],
  specialKeys: ["next"]
};

keyCountSweep("isEmpty", true, kind, $262.createRealm().global);
