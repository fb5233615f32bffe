// The js blocks of a page run as one module. A line that ends in `// => value` or `// throws Name`
// becomes an assertion.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { inProject } from "../../scripts/lib/project.ts";
import { read } from "./files.js";

/** The code of a page's plain js blocks, or of those that name a need, as in "```js firefox". */
export const examplesIn = (page, needs = "") =>
  [...read(page).matchAll(/^```js\b ?(.*)\n([^]+?)^```/gm)]
    .filter((block) => block[1] === needs)
    .map((block) => block[2])
    .join("\n");

export const claimsIn = (text) => text.match(/\/\/ (=>|throws)/g)?.length ?? 0;

/** Turns each claim into a call of `assert`, and adds one to `checked`. */
export const withAssertions = (examples) =>
  examples
    .replace(/^(.+); \/\/ => (.+)$/gm, (_, code, value) => {
      return `assert.deepEqual(${code}, ${value}, ${JSON.stringify(code)}); checked++;`;
    })
    .replace(/^(.+); \/\/ throws (\w+)$/gm, "assert.throws(() => $1, $2); checked++;");

/** Runs examples in a new process, and returns how many of their claims were checked. */
export const run = (examples, cwd = inProject()) => {
  const program = `import assert from "node:assert/strict";
    let checked = 0;
    ${withAssertions(examples)}
    console.log(String(checked));`;
  const dom = examples.includes("document.") ? ["--import=./test/support/dom.js"] : [];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...dom, "--input-type=module"], {
    cwd,
    input: program,
    encoding: "utf8",
  });
  assert.equal(status, 0, stderr);
  return Number(stdout);
};
