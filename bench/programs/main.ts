import which from "which";
import { engines, locate } from "../../runner/engines.ts";
import { chosen, exitOnSignals, main } from "../../scripts/lib/cli.ts";
import { formatted } from "../../scripts/lib/markdown.ts";
import { progress } from "../../scripts/lib/progress.ts";
import { stamp, writeRecord } from "../../scripts/lib/records.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { installPackages } from "../install.ts";
import { shellsOf } from "../instructions.ts";
import { patched, titleAndVersion } from "../speed/platforms.ts";
import { measureJob } from "./measure.ts";
import { releaseOf } from "./packages.ts";
import { recordName, resultsOf, type Result } from "./tables.ts";
import { programs } from "./programs.ts";

const help = `
Usage: npm run bench:programs -- [options]

Moves whole programs over to the methods with the lint rule, and checks that their output stays the
same. It then compares each on a patched engine with the published one on an unpatched engine, which it
builds if need be. It needs valgrind, and takes some minutes for each engine. It installs the packages
of bench/programs, if they are missing. docs/whole-programs.md has the method.

  --engine NAME   Only this engine; may be repeated: ${patched.join(", ")}
  --program NAME  Only this program; may be repeated: ${Object.keys(programs).join(", ")}
  --update-docs   Also replace the records of what was measured, and render the docs
`;

const options = {
  engine: { type: "string", multiple: true },
  program: { type: "string", multiple: true },
  "update-docs": { type: "boolean" },
} as const;

await main(help, options, async ({ engine, program, "update-docs": updateDocs }) => {
  const names = chosen("--program", Object.keys(programs), program);
  const chosenEngines = chosen("--engine", patched, engine).map((name) => {
    locate(name);
    return { engine: engines[name]!.patch!, when: stamp(titleAndVersion(name)) };
  });
  if (!which.sync("valgrind", { nothrow: true })) {
    throw new UserError("valgrind is not on PATH. To install it: apt-get install valgrind");
  }
  installPackages("bench/programs");

  exitOnSignals();
  // Imported late, because ESLint is slow to load.
  const { jobScripts } = await import("./job-script.ts");
  const step = progress("Jobs", names.length * chosenEngines.length);
  const results: Result[] = [];
  for (const name of names) {
    const program = programs[name]!;
    const scripts = await jobScripts(program);
    const release = releaseOf(program.dependency ?? program.package);
    const counterRelease = program.counter && releaseOf(program.counter);
    for (const { engine, when } of chosenEngines) {
      const figures = await measureJob(engine, await shellsOf(engine), scripts);
      results.push({ name, engine, record: { ...when, release, counterRelease, ...figures } });
      step();
    }
  }
  console.log((await formatted(resultsOf(results), "programs.md")).trim());

  if (!updateDocs) return;
  for (const result of results) await writeRecord(recordName(result), result.record!);
  const { render } = await import("../render/render.ts");
  await render();
});
