/*---
description: a BigInt object
features: [BigInt]
---*/

var kind = {
  subjects: [{ source: "Object(1n)", keys: [] }]
};
