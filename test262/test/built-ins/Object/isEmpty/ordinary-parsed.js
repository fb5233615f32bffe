// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/ordinary-parsed.js
/*---
esid: sec-object.isempty
description: An object from JSON.parse has one key for each distinct name in the text, integer or not
features: [Object.isEmpty]
---*/

[
  { text: '{"404":"Not found","default":"Error"}', count: 2 },
  { text: '{"404":1,"404":2}', count: 1 },
  { text: '{"0":1,"a":2,"0":3,"a":4}', count: 2 },
  { text: '{"a":1,"4294967294":2,"b":3,"4294967295":4}', count: 4 }
].forEach(function (row) {
  var obj = JSON.parse(row.text);
  assert.sameValue(Object.isEmpty(obj), row.count === 0, row.text + ": Object.isEmpty(obj)");

  for (var key in obj) delete obj[key];
  assert.sameValue(Object.isEmpty(obj), true, row.text + " without its keys: Object.isEmpty(obj)");
});
