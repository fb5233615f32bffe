import fs from "node:fs";
import path from "node:path";
import { parseRenaming, renamedTests } from "./renamed.ts";
import { ourIncludes, ourSuite } from "./layout.ts";
import { expandTemplates, formattedIn, testsOfIncludes } from "./templates.ts";
import { main } from "../../scripts/lib/cli.ts";
import { writeAll } from "../../scripts/lib/files.ts";
import { typedPath } from "../../scripts/lib/project.ts";
import { UserError } from "../../scripts/lib/user-error.ts";

const help = `
Usage: npm run generate -- [--method NAME --out DIR]

With no options, it rewrites test262/test from test262/templates and the spec.

  --method NAME  Instead, write the tests of Object.size as tests of Object.NAME, such as keysLength.
                 With isEmpty=NAME, those of Object.isEmpty
  --out DIR      Where to write them and their includes, in test262's layout. It may be a checkout
`;

const options = { method: { type: "string" }, out: { type: "string" } } as const;

const writeOurs = async (): Promise<void> => {
  const files = await expandTemplates();
  fs.rmSync(path.join(ourSuite.dir, "test"), { recursive: true, force: true });
  writeAll(files);
  console.log(`Wrote ${files.size} files`);
};

const writeRenamed = async (flag: string, out: string): Promise<void> => {
  const renaming = parseRenaming(flag);
  const ours = fs.realpathSync(ourSuite.dir) + path.sep;
  if (((fs.existsSync(out) ? fs.realpathSync(out) : out) + path.sep).startsWith(ours)) {
    throw new UserError(`--out: ${out} is this project's own suite. Give another folder.`);
  }
  const { tests, note } = renamedTests(renaming);
  if (note) console.log(note);
  const includes = ourIncludes().map(
    (file) =>
      [
        path.join(out, "harness", file),
        fs.readFileSync(path.join(ourSuite.includes, file), "utf8"),
      ] as const,
  );
  const files = [...(await formattedIn(out, [...tests, ...testsOfIncludes()])), ...includes];
  try {
    // The folders come first, so that a file in the way of one leaves no test written.
    for (const [file] of files) fs.mkdirSync(path.dirname(file), { recursive: true });
    writeAll(files);
  } catch (error) {
    throw new UserError(`--out: cannot write there: ${(error as Error).message}`);
  }
  console.log(`Wrote ${files.length} files to ${out}`);
  console.log(`test262's linter also needs the line Object.${renaming.name} in its features.txt`);
};

await main(help, options, async ({ method, out }) => {
  if (method === undefined && out === undefined) return writeOurs();
  if (method === undefined || !out) throw new UserError("Use --method and --out together.");
  await writeRenamed(method, typedPath(out));
});
