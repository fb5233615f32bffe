import { rollup } from "rollup";
import { writeTypes } from "./declarations.ts";
import { compiled, dist } from "./folders.ts";

/** Writes the lint rule as one ES module and one CommonJS file, with their types. */
export const writeEslintPlugin = async (): Promise<void> => {
  const plugin = await rollup({ input: compiled("eslint/index.js") });
  await plugin.write({ file: dist("eslint/index.js"), format: "es" });
  await plugin.write({ file: dist("eslint/index.cjs"), format: "cjs" });
  writeTypes("eslint/index", "eslint/index");
};
