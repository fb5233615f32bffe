// Expands test262/templates into the suite. CONTRIBUTING.md gives the format.
import fs from "node:fs";
import path from "node:path";
import { parse, stringify } from "yaml";
import { formatted } from "../lib/markdown.ts";
import { inProject } from "../lib/project.ts";
import { readClauses, type Clause } from "../lib/spec.ts";

type Matter = {
  description: string;
  /** The one method that the template concerns, if not both. */
  only?: string;
  includes?: string[];
  flags?: string[];
  features?: string[];
};

/** `source` is the file to edit, relative to `folder`. */
type Template = { name: string; source: string; matter: Matter; body: string };

const folder = "test262/templates";

const licence = `// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.`;

const read = (source: string): Template => {
  const text = fs.readFileSync(inProject(folder, source), "utf8");
  const [, matter, body] = /^\/\*---\n([^]+?)---\*\/([^]+)$/.exec(text) ?? [];
  if (!matter || !body) throw new Error(`${folder}/${source} does not start with front matter`);
  return { name: path.basename(source, ".js"), source, matter: parse(matter), body };
};

const readAll = (subfolder: string): Template[] =>
  fs
    .readdirSync(inProject(folder, subfolder))
    .filter((file) => file.endsWith(".js"))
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

const expand = ({ source, matter, body }: Template, { id, method }: Clause): string => {
  const { description, includes, flags, features = [] } = matter;
  const lists = Object.entries({ includes, flags, features: [`Object.${method}`, ...features] });
  return [
    licence,
    `// Generated in the object-size repository from ${folder}/${source}`,
    "/*---",
    stringify({ esid: id, description }, { lineWidth: 0 }).trimEnd(),
    ...lists.flatMap(([key, items]) => (items ? `${key}: [${items.join(", ")}]` : [])),
    `---*/${body}`,
  ]
    .join("\n")
    .replaceAll("METHOD", method)
    .replace(/RESULT\(([^()]+)\)/g, (_, count: string) => result(method, count));
};

/** The whole suite as it should be on disk: contents by absolute path. */
export const expandTemplates = async (): Promise<Map<string, string>> => {
  const sweeps = readAll("sweeps");
  const templatesByFolder = Object.entries({
    "test262/test/built-ins/Object": readAll("."),
    "test262/test/staging/built-ins/Object": readAll("kinds").flatMap((kind) =>
      sweeps.map((sweep) => combine(kind, sweep)),
    ),
  });
  const files = new Map<string, string>();
  for (const clause of readClauses()) {
    for (const [target, templates] of templatesByFolder) {
      for (const template of templates) {
        if ((template.matter.only ?? clause.method) !== clause.method) continue;
        const file = inProject(target, clause.method, `${template.name}.js`);
        files.set(file, await formatted(expand(template, clause), file));
      }
    }
  }
  return files;
};
