// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/slots-date.js
/*---
esid: sec-object.size
description: The time value of a Date is not counted
features: [Object.size]
---*/

[0, 1, NaN].forEach(function (time) {
  var date = new Date(time);
  assert.sameValue(Object.size(date), 0, time + " as created: Object.size(date)");
  date.a = 1;
  assert.sameValue(Object.size(date), 1, time + " with a property: Object.size(date)");
});
