// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-not-modified.js
/*---
esid: sec-object.isempty
description: The argument is left as it was
includes: [propertyHelper.js]
features: [Object.isEmpty, Reflect, Symbol]
---*/

[0, 1, 2000].forEach(function (count) {
  var obj = {};
  for (var i = 0; i < count; i++) obj["k" + i] = i;
  var keys = Reflect.ownKeys(obj);

  Object.isEmpty(obj);

  assert.sameValue(
    Reflect.ownKeys(obj).map(String).join(),
    keys.join(),
    "The own keys that Object.isEmpty(obj) left"
  );
  assert.sameValue(
    Object.getPrototypeOf(obj),
    Object.prototype,
    "The prototype that Object.isEmpty(obj) left"
  );
  assert.sameValue(
    Object.isExtensible(obj),
    true,
    "Whether Object.isEmpty(obj) left it extensible"
  );
  if (count > 0)
    verifyProperty(obj, "k0", { value: 0, writable: true, enumerable: true, configurable: true });
});
