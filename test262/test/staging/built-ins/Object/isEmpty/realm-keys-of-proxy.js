// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/kinds/proxy.js
/*---
esid: sec-object.isempty
description: Each kind of key and change, on a Proxy without traps from another realm
includes: [keyCountChecks.js, keyCountSweep.js]
flags: [noStrict]
features: [Object.isEmpty, Proxy, cross-realm, Symbol]
---*/

var kind = {
  subjects: [
    { source: "new Proxy({}, {})", keys: [] },
    { source: "new Proxy([1], {})", keys: ["0"] }
  ],
  specialKeys: ["length"]
};

keyCountSweep("isEmpty", true, kind, $262.createRealm().global);
