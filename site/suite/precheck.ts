// What the page can say about an implementation before it runs the whole suite on it.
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
import { guardScript } from "./deadline.ts";

const doesNotLoad = "The script does not load:";

const takes = "This box takes plain JavaScript";
const bundleIt = `${takes} with no import, export, require or top-level await. Bundle a module first, as with: ${howToBundle}`;

/** What to say to someone who has pasted another kind of text. Babel would advise on its options. */
const adviceFor = (script: string, failure: Failure): string => {
  const { reason, position } = failure;
  if (/^\s*</.test(script) || /^<\/?script\b/i.test(script.slice(position))) {
    return `${takes}, not HTML. Paste the code that is between the script tags, or in the file that they load.`;
  }
  if (/sourceType|of a module/.test(reason)) return bundleIt;
  if (/plugin/.test(reason)) return `${takes}, with no JSX, types or decorators. Compile it first.`;
  return `${doesNotLoad} ${describeFailure(script, failure)}`;
};

/** The script as the tests load it. Throws a UserError if it cannot be one. */
export const preludeFrom = (script: string): string => {
  if (script.trim() === "") throw new UserError("Paste a script to test.");
  if (new Blob([script]).size > maxPreludeMegabytes * 1e6) {
    throw new UserError(`This box takes a script of up to ${maxPreludeMegabytes} MB.`);
  }
  try {
    return guardScript(script);
  } catch (error) {
    throw new UserError(adviceFor(script, failureFrom(error)));
  }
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
  const thrown = failure.split(preludeThrew).at(-1)!;
  const isCommonJs = /^ReferenceError: (.*: )?(require|module|exports)\b/.test(thrown);
  throw new UserError(isCommonJs ? bundleIt : `${doesNotLoad} ${thrown}`);
};
