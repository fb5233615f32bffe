/*---
description: Each kind of key and change, on KIND
flags: [noStrict]
features: [Symbol]
---*/

kind.subjects.forEach(function (subject) {
  setUp(subject, Function);
  checkAll(subject, "Cold: ");
});
kind.subjects.forEach(function (subject) {
  checkHot(subject, Math.ceil(10000 / kind.subjects.length));
});
kind.subjects.forEach(function (subject) {
  checkAll(subject, "Hot: ");
});
