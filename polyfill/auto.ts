import type { Methods } from "../src/overloads.js";
import shim from "./shim.js";

declare global {
  // The published declarations have a copy of the methods here: see scripts/build/declarations.ts.
  interface ObjectConstructor extends Methods {}
}

shim();
