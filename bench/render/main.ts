import { buildPackage } from "../../scripts/lib/build-package.ts";
import { main } from "../../scripts/lib/cli.ts";
import { writeParts } from "../../scripts/lib/markdown.ts";

const help = `
Usage: npm run render

Writes the generated tables and the chart of the README and docs/ from the files in records/. It
measures nothing: to take a record, give --update-docs to bench, bench:programs, census or test262.
It also runs the libraries of docs/comparison.md, to write that table.
`;

await main(help, {}, async () => {
  buildPackage();
  // Imported late, because their libraries load slowly.
  const { comparisonTable } = await import("../../scripts/comparison/comparison.ts");
  const { render } = await import("./render.ts");
  await render();
  await writeParts({ comparison: comparisonTable() });
});
