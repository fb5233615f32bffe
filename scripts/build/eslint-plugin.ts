import fs from "node:fs";
import { rollup } from "rollup";
import { writeTypes } from "./declarations.ts";
import { compiled, dist } from "./folders.ts";
import { failOnWarning } from "./warnings.ts";

/** Writes the lint rule as one CommonJS file and an ES module that hands it on, with their types. */
export const writeEslintPlugin = async (): Promise<void> => {
  const plugin = await rollup({ input: compiled("eslint/index.js"), onwarn: failOnWarning });
  await plugin.write({ file: dist("eslint/index.cjs"), format: "cjs" });
  // ESLint refuses two objects under one name, so `import` must give the one that `require` does.
  fs.writeFileSync(dist("eslint/index.js"), 'export { default } from "./index.cjs";\n');
  writeTypes("eslint/index", "eslint/index");
};
