/*---
description: The value that a trap throws propagates unchanged
features: [Proxy]
---*/

[undefined, "text", new TypeError()].forEach(function (value) {
  var proxy = new Proxy(
    {},
    {
      ownKeys: function () {
        throw value;
      }
    }
  );
  var caught = "nothing";
  try {
    Object.METHOD(proxy);
  } catch (error) {
    caught = error;
  }
  assert.sameValue(caught, value, "What Object.METHOD(proxy) threw");
});
