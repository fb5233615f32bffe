/*---
description: Each kind of declaration, in a global object that has as few keys as the host allows
features: [class, const, cross-realm, let]
---*/

var realm = $262.createRealm();
var global = realm.global;

// Hide the host's own properties. Those that are not configurable stay.
var count = Object.getOwnPropertyNames(global).filter(function (key) {
  var descriptor = Object.getOwnPropertyDescriptor(global, key);
  if (!descriptor.enumerable || !descriptor.configurable) return descriptor.enumerable;
  descriptor.enumerable = false;
  Object.defineProperty(global, key, descriptor);
}).length;
assert.sameValue(Object.METHOD(global), RESULT(count), "As the host set it up");

["var a = 1;", "function a() {}", "a = undefined;"].forEach(function (source) {
  global.eval(source);
  assert.sameValue(Object.METHOD(global), RESULT(count + 1), "After " + source);
  delete global.a;
  assert.sameValue(Object.METHOD(global), RESULT(count), "After deleting " + source);
});

// Only a script makes global lexical declarations. These add a case only where no key is left.
if (count === 0) {
  realm.evalScript("let _let = 1; const _const = 1; class _Class {}");
  assert.sameValue(Object.METHOD(global), RESULT(0), "After let, const and class");
  realm.evalScript("var b = 1;");
  assert.sameValue(Object.METHOD(global), RESULT(1), "After a script's var");
}
