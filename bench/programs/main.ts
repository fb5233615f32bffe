import which from "which";
import { recipes, type EngineName } from "../../native/builder/recipes.ts";
import { locate } from "../../runner/engines.ts";
import { exitOnSignals, main } from "../../scripts/lib/cli.ts";
import { formatted, table, writeGenerated } from "../../scripts/lib/markdown.ts";
import { progress } from "../../scripts/lib/progress.ts";
import { versionOf } from "../../scripts/lib/project.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { change } from "../format.ts";
import { measureJob, type Pair } from "./measure.ts";
import { programs } from "./programs.ts";

const builtIns = Object.keys(recipes).map((name) => `${name}-builtin`);

const help = `
Usage: npm run bench:programs -- [options]

Moves whole programs over to the methods with the lint rule, and checks that their output stays the
same. On each patched engine it then counts the calls, and the instructions and the bytes allocated
before and after. It needs valgrind, and takes some minutes. docs/whole-programs.md has the method.

  --engine NAME   Only this engine; may be repeated: ${builtIns.join(", ")}
  --program NAME  Only this program; may be repeated: ${Object.keys(programs).join(", ")}
  --update-docs   Also write the table to docs/whole-programs.md
`;

const options = {
  engine: { type: "string", multiple: true },
  program: { type: "string", multiple: true },
  "update-docs": { type: "boolean" },
} as const;

const chosen = (flag: string, known: string[], names: string[] = known): string[] => {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new UserError(`${flag}: "${unknown}" is not one of ${known.join(", ")}.`);
};

const cells = ([before, after]: Pair, digits: number): string[] => [
  ...[before, after].map((count) =>
    (count / 1e6).toLocaleString("en", {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    }),
  ),
  change(after / before, 2),
];

const columns = (quantity: string): string[] => [`${quantity} before`, "After", "Change"];
const head = [
  "Program",
  "Engine",
  "Fixes",
  "Calls",
  ...columns("Million instructions"),
  ...columns("MB allocated"),
];

await main(help, options, async ({ engine, program, "update-docs": updateDocs }) => {
  if (updateDocs && (engine || program)) throw new UserError("--update-docs needs a full run.");
  const names = chosen("--program", Object.keys(programs), program);
  const shells = chosen("--engine", builtIns, engine).map(
    (name) => [name.replace("-builtin", "") as EngineName, locate(name)] as const,
  );
  if (!which.sync("valgrind", { nothrow: true })) {
    throw new UserError("valgrind is not on PATH. To install it: apt-get install valgrind");
  }

  exitOnSignals();
  // Imported late, because ESLint is slow to load.
  const { jobScripts } = await import("./job-script.ts");
  const step = progress("Jobs", names.length * shells.length);
  const rows: string[][] = [];
  for (const name of names) {
    const scripts = await jobScripts(name);
    const label = `${programs[name]!.title} ${versionOf(programs[name]!.package)}`;
    for (const [engine, shell] of shells) {
      const { calls, instructions, bytes } = await measureJob(engine, shell, scripts);
      const counts = [scripts.fixes, calls].map((count) => count.toLocaleString("en"));
      rows.push([
        label,
        recipes[engine].title,
        ...counts,
        ...cells(instructions, 0),
        ...cells(bytes, 1),
      ]);
      step();
    }
  }
  console.log((await formatted(table(head, rows), "programs.md")).trim());
  if (updateDocs) await writeGenerated("docs/whole-programs.md", table(head, rows));
});
