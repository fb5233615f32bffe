// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
// Generated in the object-size repository from test262/templates/prop-desc.js
/*---
esid: sec-object.size
description: Object.size is a writable, non-enumerable, configurable data property
includes: [propertyHelper.js]
features: [Object.size]
---*/

verifyProperty(Object, "size", { writable: true, enumerable: false, configurable: true });
