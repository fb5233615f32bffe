import type { Linter, Rule } from "eslint";
import { preferObjectSize } from "./prefer-object-size.js";

const recommended: Linter.Config = {
  name: "object-size/recommended",
  rules: { "object-size/prefer-object-size": "error" },
};

const library: Linter.Config = {
  name: "object-size/library",
  rules: { "object-size/prefer-object-size": ["error", { import: true }] },
};

const plugin: {
  meta: { name: string; namespace: string; version: string };
  rules: { "prefer-object-size": Rule.RuleModule };
  configs: { recommended: Linter.Config; library: Linter.Config };
} = {
  // ESLint's cache is valid for one name and version.
  meta: { name: "object-size", namespace: "object-size", version: "0.2.0" },
  rules: { "prefer-object-size": preferObjectSize },
  configs: { recommended, library },
};

recommended.plugins = library.plugins = { "object-size": plugin };

export default plugin;
