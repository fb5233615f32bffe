import type { ExpectedFailure } from "./verdict.ts";

/** An implementation to test. */
export type Subject = {
  name: string;
  /** The classic script that installs it. None: the engine's own methods. */
  prelude?: string;
  /** Only our own implementations have any, and only on a listed engine. */
  expected?: ExpectedFailure[];
  /** What to suggest if the prelude throws. */
  advice?: string;
};

/** An engine's own methods. */
export const builtIn: Subject = { name: "built in" };

/** Our builds: what people read, and the `subject` that programs read in a JSON report. */
const names = {
  node: { label: "Node build", inReport: "es-abstract" },
  portable: { label: "portable build", inReport: "intrinsics" },
  es5: { label: "ES5 script", inReport: "ES5" },
};

export type Build = keyof typeof names;

export const ourBuild = (build: Build, prelude: string): Subject => ({
  name: names[build].inReport,
  prelude,
});

/** What people read in place of a subject's name. */
export const labelOf = (name: string): string =>
  Object.values(names).find(({ inReport }) => inReport === name)?.label ?? name;
