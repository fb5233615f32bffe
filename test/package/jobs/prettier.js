// Formats this repository's manual and lint rule, each by the configuration that applies to it.
import fs from "node:fs";
import path from "node:path";
import { format, resolveConfig } from "prettier";

const [repository] = process.argv.slice(2);
fs.writeFileSync(".editorconfig", "[*.ts]\nindent_size = 8\nmax_line_length = 60\n");

for (const folder of ["docs", "eslint"]) {
  for (const file of fs.readdirSync(path.join(repository, folder)).sort()) {
    if (!/\.(md|ts)$/.test(file)) continue;
    const text = fs.readFileSync(path.join(repository, folder, file), "utf8");
    const config = await resolveConfig(file, { editorconfig: true });
    console.log(await format(text, { ...config, filepath: file }));
  }
}
