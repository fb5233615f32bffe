// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/class-instance.js
/*---
esid: sec-object.size
description: Each kind of key and change, on an instance of a class
includes: [keyCountChecks.js, keyCountSweep.js, keyCountWalker.js, keyCountWalks.js]
flags: [noStrict]
features: [Object.size, class, class-fields-private, class-fields-public, Symbol]
---*/

var kind = {
  subjects: [
    { source: "new (class { #a; })()", keys: [] },
    { source: "new (class extends Array { a; })()", keys: ["a"] }
  ],
  variants: ["new (class extends Map { 0; })()", "new (class extends String { #a; })('a')"],
  // A base class that returns an object gives it the fields of the derived class.
  edits: {
    addField: "new (class extends function () { return o; } { [k] = v; })()",
    addPrivateField: "new (class extends function () { return o; } { #b = v; })()"
  },
  specialKeys: ["constructor", "#a"]
};

keyCountCrowds("size", 0, kind);
keyCountSweep("size", 0, kind);
keyCountWalks("size", 0, kind);
