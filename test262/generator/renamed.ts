// The tests of one method under another name: what --method asks for.
import fs from "node:fs";
import path from "node:path";
import { UserError } from "../../scripts/lib/user-error.ts";
import { ourSuite } from "./layout.ts";
import { testsOf } from "./templates.ts";

export type Renaming = { method: "size" | "isEmpty"; name: string };

const identifierName = /^[$_\p{ID_Start}][$\u200c\u200d\p{ID_Continue}]*$/u;

/** Reads "isEmpty=hasNoKeys", "size=keysLength", or a new name for size alone. */
export const parseRenaming = (flag: string): Renaming => {
  const name = flag.replace(/^(size|isEmpty)=/, "");
  if (identifierName.test(name))
    return { method: flag.startsWith("isEmpty=") ? "isEmpty" : "size", name };
  throw new UserError(
    `--method: ${JSON.stringify(flag)} is not a method's name. Give one such as keysLength, or isEmpty=hasNoKeys.`,
  );
};

const readIncludes = (named: string[] = []): string =>
  ["assert.js", "sta.js", ...named]
    .map((file) => fs.readFileSync(path.join(ourSuite.includes, file), "utf8"))
    .join("\n");

/** Whether code uses a method of Object, by name or from a list of names. */
const uses = (code: string, name: string): boolean =>
  new RegExp(`\\bObject\\.${name}\\b`).test(code) ||
  (code.includes("Object[") && code.includes(`"${name}"`));

/**
 * The tests by their paths, less those that need our other method. If the name is that of a built-in method,
 * such as "create", the tests that need the built-in are left out too, and a `note` says so.
 */
export const renamedTests = ({
  method,
  name,
}: Renaming): { tests: Map<string, string>; note?: string } => {
  const isTaken = typeof Object.getOwnPropertyDescriptor(Object, name)?.value === "function";
  let displaced = 0;
  const other = method === "size" ? "isEmpty" : "size";
  const tested = { method, name, id: `sec-object.${name.toLowerCase()}` };
  const tests = testsOf(tested, ({ matter, body }) => {
    if (uses(`${matter.features} ${body}`, other)) return false;
    const needsBuiltIn = isTaken && uses(readIncludes(matter.includes) + body, name);
    if (needsBuiltIn) displaced++;
    return !needsBuiltIn;
  });
  if (displaced === 0) return { tests };
  return { tests, note: `Tests left out, as they need the built-in Object.${name}: ${displaced}` };
};
