/*---
description: an instance of a class
features: [class, class-fields-private, class-fields-public]
---*/

var kind = {
  subjects: [
    { source: "new (class { #a; })()", keys: [] },
    { source: "new (class extends Array { a; })()", keys: ["a"] }
  ],
  specialKeys: ["constructor", "#a"]
};
