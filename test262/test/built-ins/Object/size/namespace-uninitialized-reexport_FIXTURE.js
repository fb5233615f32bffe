// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

export const early = 1;
export { late } from "./namespace-uninitialized-reexport.js";
