// What the page can say about an implementation before it runs the whole suite on it.
import { parse } from "@babel/parser";
import { attempt } from "es-toolkit";
import type { Host } from "../../runner/core/host.ts";
import {
  howToBundle,
  loader,
  maxPreludeMegabytes,
  preludeThrew,
} from "../../runner/core/program.ts";
import { loadFailure, type Suite } from "../../runner/core/run.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { describeFailure, failureFrom, type Failure } from "../lib/syntax-error.ts";

const doesNotLoad = "The script does not load:";

const takes = "This box takes plain JavaScript";

/** What to say to someone who has pasted another kind of text. Babel would advise on its options. */
const adviceFor = (script: string, { reason, position }: Failure): string | undefined => {
  if (/^\s*</.test(script) || /^<\/?script\b/i.test(script.slice(position))) {
    return `${takes}, not HTML. Paste the code that is between the script tags, or in the file that they load.`;
  }
  if (/sourceType|of a module/.test(reason)) {
    return `${takes} with no import, export or top-level await. Bundle a module first, as with: ${howToBundle}`;
  }
  if (/plugin/.test(reason)) return `${takes}, with no JSX, types or decorators. Compile it first.`;
  return undefined;
};

/** The runner makes a function of the script, so an engine's own error may blame that wrapper. */
export const checkScript = (script: string): void => {
  if (script.trim() === "") throw new UserError("Paste a script to test.");
  if (new Blob([script]).size > maxPreludeMegabytes * 1e6) {
    throw new UserError(`This box takes a script of up to ${maxPreludeMegabytes} MB.`);
  }
  if (!attempt(() => Function(script))[0]) return;
  const [error] = attempt(() => parse(script, { allowReturnOutsideFunction: true }));
  if (!error) return;
  const failure = failureFrom(error);
  throw new UserError(
    adviceFor(script, failure) ?? `${doesNotLoad} ${describeFailure(script, failure)}`,
  );
};

const lacks = "It lacks ";
const probe = `
var absent = ["size", "isEmpty"].filter(function (name) { return typeof Object[name] !== "function"; });
if (absent.length > 0) throw new Error("${lacks}" + absent);
`;

/** The names of the methods that `Object` lacks once the prelude has run. */
export const missingMethods = async (
  host: Host,
  suite: Suite,
  prelude: string = "",
  timeout: number,
): Promise<string[]> => {
  const failure = await loadFailure(host, suite, loader(prelude) + probe, timeout);
  if (failure === undefined) return [];
  if (failure.startsWith(`Error: ${lacks}`)) return failure.split(lacks)[1]!.split(",");
  throw new UserError(`${doesNotLoad} ${failure.split(preludeThrew).at(-1)}`);
};
