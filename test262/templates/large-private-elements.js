/*---
description: A private field or method is not counted, however many other keys the instance or class has
flags: [noStrict]
features: [class, class-fields-private, class-methods-private, class-static-fields-private, class-static-methods-private]
---*/

["#a = 1;", "#a() {}"].forEach(function (member) {
  ["new (class { " + member + " })()", "(class { static " + member + " })"].forEach(
    function (source) {
      [400, 1100].forEach(function (count) {
        ["k", ""].forEach(function (prefix) {
          var obj = eval(source);
          var name = source + " with " + count + " keys from " + prefix + "0";
          for (var i = 0; i < count; i++) obj[prefix + i] = i;
          assert.sameValue(Object.METHOD(obj), RESULT(count), name);

          while (i--) Object.defineProperty(obj, prefix + i, { enumerable: false });
          assert.sameValue(Object.METHOD(obj), RESULT(0), name + " made non-enumerable");
        });
      });
    }
  );
});
