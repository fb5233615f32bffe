// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/array-template-object.js
/*---
esid: sec-object.size
description: The raw property of a template object is not counted
features: [Object.size, template]
---*/

function tag(strings) {
  return strings;
}

assert.sameValue(Object.size(tag`a${1}b`), 2, "Two strings: Object.size(tag`a${1}b`)");
