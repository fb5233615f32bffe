/*---
description: Each kind of key and change, on KIND from another realm
flags: [noStrict]
features: [cross-realm, Symbol]
---*/

var other = $262.createRealm().global;

kind.subjects.forEach(function (subject) {
  setUp(subject, other.Function);
  checkAll(subject, "Cold: ");
});
kind.subjects.forEach(function (subject) {
  checkHot(subject, Math.ceil(4000 / kind.subjects.length));
});
