// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/object.js
/*---
esid: sec-object.size
description: Each kind of key and change, on an ordinary object
includes: [keyCountSweep.js]
flags: [noStrict]
features: [Object.size, Symbol.toStringTag, Symbol]
---*/

var kind = {
  subjects: [
    { source: "{}", keys: [] },
    { source: "{ a: undefined, 0: undefined }", keys: ["0", "a"] }
  ],
  specialKeys: ["length", "size", "constructor", "__proto__", Symbol.toStringTag]
};

keyCountSweep("size", kind);
