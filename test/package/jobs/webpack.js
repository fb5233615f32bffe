// Bundles two entries that share code, with a lazy chunk, CSS and source maps.
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";

fs.writeFileSync("a.js", 'import "object-size/auto"; import "./a.css"; console.log(FLAGS);');
fs.writeFileSync("b.js", 'import "object-size/auto"; import("lodash/merge.js").then(console.log);');
fs.writeFileSync("a.css", "p { color: red }");

for (const mode of ["development", "production"]) {
  const stats = await promisify(webpack)({
    mode,
    entry: { a: "./a.js", b: "./b.js" },
    output: { path: path.resolve("bundle"), clean: true },
    devtool: "source-map",
    experiments: { css: true },
    optimization: { splitChunks: { chunks: "all", minSize: 1, maxAsyncSize: 20_000 } },
    plugins: [new webpack.DefinePlugin({ FLAGS: { none: {}, some: { a: 1 } } })],
  });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  for (const file of fs.readdirSync("bundle").sort()) {
    console.log(file, fs.readFileSync(path.join("bundle", file), "utf8"));
  }
}
