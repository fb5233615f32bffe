import { main } from "../../scripts/lib/cli.ts";

const help = `
Usage: npm run render

Writes the generated tables and the charts of the README and docs/ from the files in records/. It
measures nothing: to take a record, give --update-docs to bench, bench:programs, census or test262.
`;

await main(help, {}, async () => {
  // Imported late, because the charts' libraries load slowly.
  const { render } = await import("./render.ts");
  await render();
});
