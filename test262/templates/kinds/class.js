/*---
description: a class
features: [class, class-static-fields-public]
---*/

var kind = {
  subjects: [
    { source: "class {}", keys: [] },
    { source: "class extends Object { static name = 'x'; }", keys: ["name"] }
  ],
  specialKeys: ["length", "name"]
};
