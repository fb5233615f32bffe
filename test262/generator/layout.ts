// Where the suite's files are, and how test262 marks them.
import fs from "node:fs";
import { parse } from "yaml";
import { inProject, standardIncludes } from "../../scripts/lib/project.ts";

/** The folder in test262's layout, and the harness includes that it runs with by default. */
export const ourSuite = {
  dir: inProject("test262"),
  includes: inProject("test262/harness"),
};

/** The names of the includes that are ours. The build copies the standard ones beside them. */
export const ourIncludes = (): string[] => {
  const standard = fs.readdirSync(standardIncludes);
  return fs.readdirSync(ourSuite.includes).filter((name) => !standard.includes(name));
};

/** Whether a file of the suite, or of its templates, is a test. A fixture is only imported. */
export const isTest = (file: string): boolean => file.endsWith(".js") && !file.includes("_FIXTURE");

/** The names of the fixtures that a test imports. */
export const fixturesOf = (text: string): string[] =>
  text.match(/(?<="\.\/)[\w-]+_FIXTURE\.js(?=")/g) ?? [];

export type Matter = {
  description: string;
  /** In a template: the one method that it concerns, if not both. */
  only?: string;
  includes?: string[];
  flags?: string[];
  features?: string[];
};

/** The front matter of a test or a template, and the code after it. Undefined if it has none. */
export const parseTest = (text: string): { matter: Matter; body: string } | undefined => {
  const [, matter, body] = /\/\*---\n([^]+?)---\*\/([^]+)$/.exec(text) ?? [];
  return matter && body ? { matter: parse(matter), body } : undefined;
};
