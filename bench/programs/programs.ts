import fs from "node:fs";
import { filesBelow } from "../../scripts/lib/files.ts";
import { inProject, require } from "../../scripts/lib/project.ts";

/** Texts by file name. */
export type Sources = Record<string, string>;

/** GitHub's example payloads for one kind of webhook event. */
export type Webhook = { name: string; examples: Record<string, any>[] };

const sourcesIn = (folder: string, names: RegExp): Sources =>
  Object.fromEntries(
    filesBelow(inProject("node_modules", folder))
      .filter((file) => names.test(file))
      .map((file) => [file, fs.readFileSync(inProject("node_modules", folder, file), "utf8")]),
  );

const reduxSource = (): Sources => sourcesIn("redux/src", /\.ts$/);

const webhooks = (): Webhook[] =>
  require("@octokit/webhooks-examples").filter(({ name }: Webhook) =>
    ["issues", "issue_comment", "push", "release"].includes(name),
  );

export type Program = {
  title: string;
  /** The dependency that has it. */
  package: string;
  /** What the program's job is given. */
  input: () => unknown;
};

/** Each by the name of its file in jobs/. */
export const programs: Record<string, Program> = {
  typescript: {
    title: "TypeScript",
    package: "typescript-5",
    input: () => ({
      sources: { ...reduxSource(), "process.d.ts": "declare const process: { env: any };" },
      libraries: sourcesIn("typescript-5/lib", /^lib\.(es5|es201[5-7]|decorators)[.\w]*\.d\.ts$/),
    }),
  },
  prettier: { title: "Prettier", package: "prettier", input: reduxSource },
  ajv: {
    title: "Ajv",
    package: "ajv",
    input: () => ({ schema: require("@octokit/webhooks-schemas"), webhooks: webhooks() }),
  },
  redux: { title: "Redux Toolkit", package: "@reduxjs/toolkit", input: webhooks },
};
