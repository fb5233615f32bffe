// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/global-of-new-realm.js
/*---
esid: sec-object.size
description: Each kind of declaration, in a global object that has as few keys as the host allows
features: [Object.size, class, const, cross-realm, let]
---*/

function check(declaration) {
  var realm = $262.createRealm();
  var global = realm.global;

  // Hide the host's own properties. Those that are not configurable stay.
  var count = Object.getOwnPropertyNames(global).filter(function (key) {
    var descriptor = Object.getOwnPropertyDescriptor(global, key);
    if (!descriptor.enumerable || !descriptor.configurable) return descriptor.enumerable;
    descriptor.enumerable = false;
    Object.defineProperty(global, key, descriptor);
  }).length;
  assert.sameValue(Object.size(global), count, "As the host set it up: Object.size(global)");

  global.eval(declaration);
  assert.sameValue(
    Object.size(global),
    count + 1,
    "After eval of " + declaration + ": Object.size(global)"
  );
  delete global.a;
  assert.sameValue(
    Object.size(global),
    count,
    "After deleting " + declaration + ": Object.size(global)"
  );

  // Other files cover the declarations of a script in a global object that has further keys.
  if (count > 0) return;
  realm.evalScript("let _let = 1; const _const = 1; class _Class {}");
  assert.sameValue(Object.size(global), 0, "After let, const and class: Object.size(global)");
  realm.evalScript(declaration);
  assert.sameValue(
    Object.size(global),
    1,
    "After the script " + declaration + ": Object.size(global)"
  );
}

["var a;", "var a = 1;", "function a() {}", "a = 1;"].forEach(check);
