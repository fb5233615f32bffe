/*---
description: Each pair in similarKeys is two different Strings
includes: [keyCountSimilarKeys.js]
---*/

assert(Object.keys(similarKeys).length > 0, "There are pairs");

for (var name in similarKeys) {
  var pair = similarKeys[name];
  assert.sameValue(typeof pair[0] + "," + typeof pair[1], "string,string", "The types for " + name);
  assert.notSameValue(pair[0], pair[1], "The keys for " + name);
}
