/*---
description: An object from JSON.parse has one key for each distinct name in the text, integer or not
---*/

[
  { text: '{"404":"Not found","default":"Error"}', count: 2 },
  { text: '{"404":1,"404":2}', count: 1 },
  { text: '{"0":1,"a":2,"0":3,"a":4}', count: 2 },
  { text: '{"a":1,"4294967294":2,"b":3,"4294967295":4}', count: 4 }
].forEach(function (row) {
  var obj = JSON.parse(row.text);
  assert.sameValue(Object.METHOD(obj), RESULT(row.count), row.text);

  for (var key in obj) delete obj[key];
  assert.sameValue(Object.METHOD(obj), RESULT(0), row.text + " without its keys");
});
