import { createRequire } from "node:module";
import { inApp } from "./app.js";

/** The ESLint plugin as the tarball has it. */
export const plugin = createRequire(inApp("package.json"))("object-size/eslint-plugin");
