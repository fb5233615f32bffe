// What a real library gains from the built-ins, once the lint rule has fixed it.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import plugin from "../../eslint/index.ts";
import { inProject, require, versionOf } from "../lib/project.ts";
import { makeScratch } from "../lib/scratch.ts";
import { build } from "../quickjs/build.ts";
import { runIn } from "../quickjs/command.ts";
import { patch } from "../quickjs/patch.ts";

/** Milliseconds for the whole job, and for the part of it that the library does. */
type Times = { job: number; comparing: number };

export type LibraryResult = {
  library: string;
  entries: number;
  changed: number;
  before: Times;
  after: Times;
};

// The job parses two editions of a JSON document, and lists the entries that differ. The two versions
// of the library take turns, and as noise only adds time, the best round stands.
const program = `
import { loadFile } from "std";
import * as before from "./before.js";
import * as after from "./after.js";

const texts = [loadFile("old.json"), loadFile("new.json")];
const job = ({ dequal }) => {
  const begun = performance.now();
  const [old, current] = texts.map((text) => JSON.parse(text).entries);
  const parsed = performance.now();
  const changed = [];
  for (let i = 0; i < old.length; i++) if (!dequal(old[i], current[i])) changed.push(i);
  const ended = performance.now();
  return { changed, job: ended - begun, comparing: ended - parsed };
};

const rounds = { before: [], after: [] };
for (let i = 0; i < 40; i++) {
  rounds.before.push(job(before));
  rounds.after.push(job(after));
}
print(JSON.stringify(rounds));
`;

type Round = Times & { changed: number[] };

const best = (rounds: Round[]): Times => ({
  job: Math.min(...rounds.map(({ job }) => job)),
  comparing: Math.min(...rounds.map(({ comparing }) => comparing)),
});

/** Times dequal on the patched QuickJS, which is built if the cache lacks it. */
export const library = async (): Promise<LibraryResult> => {
  const source = fs.readFileSync(inProject("node_modules/dequal/dist/index.mjs"), "utf8");
  const { fixed, output } = new Linter().verifyAndFix(source, plugin.configs.recommended);
  assert.ok(fixed, "The lint rule finds nothing to fix in dequal.");

  // The document is the index of ECMA-262's definitions. Every 50th entry gains a field, a change
  // that dequal finds only by counting keys.
  const { entries }: { entries: object[] } = require("@tc39/ecma262-biblio");
  const changed = [...entries.keys()].filter((i) => i % 50 === 0);
  const edited = entries.map((entry, i) => (changed.includes(i) ? { ...entry, new: true } : entry));

  const folder = makeScratch();
  const files = {
    "job.mjs": program,
    "before.js": source,
    "after.js": output,
    "old.json": JSON.stringify({ entries }),
    "new.json": JSON.stringify({ entries: edited }),
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  const { stdout } = await runIn(folder, path.join(await build(patch()), "qjs"), ["job.mjs"]);

  const { before, after }: Record<"before" | "after", Round[]> = JSON.parse(stdout);
  for (const round of [...before, ...after]) assert.deepEqual(round.changed, changed);
  return {
    library: `dequal ${versionOf("dequal")}`,
    entries: entries.length,
    changed: changed.length,
    before: best(before),
    after: best(after),
  };
};
