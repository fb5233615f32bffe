// The tests of Object.size, for the same method under another name: what --method asks for.
import { UserError } from "../scripts/lib/user-error.ts";
import { ourSuite, readHarness } from "./suite.ts";
import { testsOf } from "./templates.ts";

const identifierName = /^[$_\p{ID_Start}][$\u200c\u200d\p{ID_Continue}]*$/u;

export const checkName = (name: string): void => {
  if (identifierName.test(name)) return;
  throw new UserError(
    `--method: ${JSON.stringify(name)} is not a method's name. Give one such as keysLength.`,
  );
};

/** Whether code uses a method of Object, by name or from a list of names. */
const uses = (code: string, name: string): boolean =>
  new RegExp(`\\bObject\\.${name}\\b`).test(code) ||
  (code.includes("Object[") && code.includes(`"${name}"`));

/**
 * The tests by their paths, less those that need isEmpty. If the name is that of a built-in method,
 * such as "create", the tests that need the built-in are left out too, and a `note` says so.
 */
export const renamedTests = (name: string): { tests: Map<string, string>; note?: string } => {
  const isTaken = typeof Object.getOwnPropertyDescriptor(Object, name)?.value === "function";
  let displaced = 0;
  const subject = { method: "size", name, id: `sec-object.${name.toLowerCase()}` };
  const tests = testsOf(subject, ({ matter, body }) => {
    if (uses(body, "isEmpty")) return false;
    const needsBuiltIn =
      isTaken && uses(readHarness(ourSuite.includes, matter.includes) + body, name);
    if (needsBuiltIn) displaced++;
    return !needsBuiltIn;
  });
  if (displaced === 0) return { tests };
  return { tests, note: `Tests left out, as they need the built-in Object.${name}: ${displaced}` };
};
