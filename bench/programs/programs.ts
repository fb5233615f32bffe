import fs from "node:fs";
import { filesBelow } from "../../scripts/lib/files.ts";
import { inPrograms, load } from "./packages.ts";

/** Texts by file name. */
export type Sources = Record<string, string>;

/** GitHub's example payloads for one kind of webhook event. */
export type Webhook = { name: string; examples: Record<string, any>[] };

const sourcesIn = (folder: string, names: RegExp): Sources =>
  Object.fromEntries(
    filesBelow(inPrograms("node_modules", folder))
      .filter((file) => names.test(file))
      .map((file) => [file, fs.readFileSync(inPrograms("node_modules", folder, file), "utf8")]),
  );

const reduxSource = (): Sources => sourcesIn("redux/src", /\.ts$/);

const webhooks = (): Webhook[] =>
  load("@octokit/webhooks-examples").filter(({ name }: Webhook) =>
    ["issues", "issue_comment", "push", "release"].includes(name),
  );

/** Without the schema's root, which would make Ajv compile every kind of event. */
const schema = (): object => ({ definitions: load("@octokit/webhooks-schemas").definitions });

/** A program as published, after the lint rule's changes, and in its release with a counter. */
export type Versions<T> = { before: T; after: T; counter?: T };

export type Program = {
  title: string;
  /** The name of its file in jobs/. */
  job: string;
  /** The package that the job imports. */
  package: string;
  /** The dependency that has the release to measure, if the manifest calls it something else. */
  dependency?: string;
  /** Where its maintainers found counting slow: the dependency with the release that cured that. */
  counter?: string;
  /** What the job is given. */
  input: () => unknown;
};

const openTelemetry = { job: "opentelemetry", package: "@opentelemetry/sdk-trace-base" };

export const programs: Record<string, Program> = {
  opentelemetry: {
    ...openTelemetry,
    title: "OpenTelemetry",
    counter: "sdk-trace-base-2.5.1",
    input: () => ({ spans: 1000, widths: [55] }),
  },
  n3: {
    title: "N3",
    job: "n3",
    package: "n3",
    counter: "n3-2.3",
    input: () => sourcesIn("@vocabulary/schema", /^schema\.nq$/)["schema.nq"],
  },
  "rtk-query": {
    title: "RTK Query",
    job: "rtk-query",
    package: "@reduxjs/toolkit",
    dependency: "toolkit-2.8",
    counter: "toolkit-2.9",
    input: () => ({ subscribers: 1000 }),
  },
  "opentelemetry-narrow": {
    ...openTelemetry,
    title: "OpenTelemetry, narrow",
    input: () => ({ spans: 3000, widths: [7, 12, 17] }),
  },
  "fast-deep-equal": {
    title: "fast-deep-equal",
    job: "fast-deep-equal",
    package: "fast-deep-equal",
    input: schema,
  },
  ajv: {
    title: "Ajv",
    job: "ajv",
    package: "ajv",
    input: () => ({ schema: schema(), webhooks: webhooks() }),
  },
  typescript: {
    title: "TypeScript",
    job: "typescript",
    package: "typescript",
    input: () => ({
      sources: { ...reduxSource(), "process.d.ts": "declare const process: { env: any };" },
      libraries: sourcesIn("typescript/lib", /^lib\.(es5|es201[5-7]|decorators)[.\w]*\.d\.ts$/),
    }),
  },
  prettier: { title: "Prettier", job: "prettier", package: "prettier", input: reduxSource },
  redux: { title: "Redux Toolkit", job: "redux", package: "@reduxjs/toolkit", input: webhooks },
};
