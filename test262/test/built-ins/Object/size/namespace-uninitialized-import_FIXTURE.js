// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

// This import comes first, so an engine may make the namespace before it has linked `late`.
import * as namespace from "./namespace-uninitialized-import_FIXTURE.js";
import { late } from "./namespace-uninitialized-import.js";

export const early = typeof namespace;
export { late };
