// Expands test262/templates into the suite. CONTRIBUTING.md gives the format.
import fs from "node:fs";
import path from "node:path";
import { stringify } from "yaml";
import { formatted } from "../../scripts/lib/markdown.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { fixturesOf, isTest, parseTest, type Matter } from "./layout.ts";
import { withCallsInMessages } from "./messages.ts";

/** `source` is the file to edit, relative to `folder`. */
type Template = { name: string; source: string; matter: Matter; body: string };

const folder = "test262/templates";

const licence = `// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.`;

const read = (source: string): Template => {
  const parsed = parseTest(fs.readFileSync(inProject(folder, source), "utf8"));
  if (!parsed) throw new Error(`${folder}/${source} has no front matter`);
  return { name: path.basename(source, ".js"), source, ...parsed };
};

const readAll = (subfolder: string): Template[] =>
  fs
    .readdirSync(inProject(folder, subfolder))
    .filter(isTest)
    .map((file) => read(path.posix.join(subfolder, file)));

/** The test that puts one kind of object through one sweep. */
const combine = (kind: Template, sweep: Template): Template => ({
  name: `${sweep.name}-${kind.name}`,
  source: kind.source,
  matter: {
    ...sweep.matter,
    description: sweep.matter.description.replace("KIND", kind.matter.description),
    includes: [kind, sweep].flatMap(({ matter }) => matter.includes ?? []),
    features: [...new Set([kind, sweep].flatMap(({ matter }) => matter.features ?? []))],
  },
  body: kind.body + sweep.body,
});

/** What a method returns for an object with `count` keys, as source text. */
const result = (method: string, count: string): string => {
  if (method === "size") return count;
  return /^\d+$/.test(count) ? String(count === "0") : `(${count} === 0)`;
};

/** Whose tests to make: those of our `method`, in the clause `id`, perhaps under another `name`. */
type Tested = { method: string; id: string; name?: string };

const expand = ({ source, matter, body }: Template, { method, id, name }: Tested): string => {
  const { description, includes, flags, features = [] } = matter;
  const lists = Object.entries({ includes, flags, features: ["Object.METHOD", ...features] });
  return [
    licence,
    // Renamed tests leave this repository, and are edited where they go.
    ...(name ? [] : [`// Generated in the object-size repository from ${folder}/${source}`]),
    "/*---",
    stringify({ esid: id, description }, { lineWidth: 0 }).trimEnd(),
    ...lists.flatMap(([key, items]) => (items ? `${key}: [${items.join(", ")}]` : [])),
    `---*/${withCallsInMessages(body)}`,
  ]
    .join("\n")
    .replace(/RESULT\(([^()]+)\)/g, (_, count: string) => result(method, count))
    .replaceAll("METHOD", () => name ?? method);
};

/** A file that a module test imports. It is no test, so it has no front matter. */
const fixture = (file: string): string =>
  `${licence}\n\n${fs.readFileSync(inProject(folder, file), "utf8")}`;

/** The folder of a method's tests. test262's linter allows no `$` in a path, and only ASCII. */
const folderOf = (name: string): string => name.replace(/\W/g, "_");

/** One method's tests, not yet formatted, by their paths in test262's layout. */
export const testsOf = (
  tested: Tested,
  wanted: (template: Template) => boolean = () => true,
): Map<string, string> => {
  const { method, name = method } = tested;
  const sweeps = readAll("sweeps");
  const templatesByFolder = Object.entries({
    "test/built-ins/Object": readAll("."),
    "test/staging/built-ins/Object": [
      ...readAll("kinds").flatMap((kind) => sweeps.map((sweep) => combine(kind, sweep))),
      ...readAll("staging"),
    ],
  });
  return new Map(
    templatesByFolder.flatMap(([target, templates]) =>
      templates
        .filter((template) => (template.matter.only ?? method) === method && wanted(template))
        .flatMap((it) => [
          [`${it.name}.js`, expand(it, tested)],
          ...fixturesOf(it.body).map((file) => [file, fixture(file)]),
        ])
        .map(([file, text]) => [`${target}/${folderOf(name)}/${file}`, text!] as const),
    ),
  );
};

/** The tests of our includes, by their paths. They bring their own methods, so they need no expanding. */
export const testsOfIncludes = (): [string, string][] =>
  readAll("harness").map(({ name, source }) => [
    `test/harness/${name}.js`,
    `${licence}\n${fs.readFileSync(inProject(folder, source), "utf8")}`,
  ]);

/** Formats the files of a suite as ours are, and gives them absolute paths in `dir`. */
export const formattedIn = async (
  dir: string,
  files: Iterable<[string, string]>,
): Promise<Map<string, string>> => {
  const all = new Map<string, string>();
  for (const [file, text] of files) {
    all.set(path.join(dir, file), await formatted(text, inProject("test262", file)));
  }
  return all;
};

/** The whole suite as it should be on disk: contents by absolute path. */
export const expandTemplates = async (): Promise<Map<string, string>> => {
  // Imported late, because it is slow to load and the runner does not need it.
  const { readClauses } = await import("../../scripts/lib/clauses.ts");
  const tests = readClauses().flatMap((clause) => [...testsOf(clause)]);
  return formattedIn(inProject("test262"), [...tests, ...testsOfIncludes()]);
};
