/*---
description: The time value of a Date is not counted
---*/

[0, 1, NaN].forEach(function (time) {
  var date = new Date(time);
  assert.sameValue(Object.METHOD(date), RESULT(0), time + " as created");
  date.a = 1;
  assert.sameValue(Object.METHOD(date), RESULT(1), time + " with a property");
});
