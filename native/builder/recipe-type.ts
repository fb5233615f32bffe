import type { Tool } from "./tools.ts";

/** A command, or a function of the folder that commands run in. */
export type Step = string[] | ((folder: string) => void);

/** How to get, patch and build an engine. */
export type Recipe = {
  title: string;
  /** The release that hooks.patch fits. */
  release: string;
  /** The browser that has a current release. The benchmark times the idiom there too. */
  browser?: "chromium" | "firefox";
  /** The release in a source package of Debian. */
  debian: { suite: string; package: string; tarball: string; sha256: string };
  /** The address of the makers' own tarball of it. */
  makersTarball: string;
  /** Where our files go in the source tree. Each has the same name in the engine's folder here. */
  ourFiles: string[];
  tools: Tool[];
  /** Edits that the unpacked source needs to build at all. */
  prepare?: (source: string) => void;
  /** They run in the folder `objects` of the source tree. */
  steps: Step[];
  /** The same for a build with the engine's assertions on, and ours. */
  checkingSteps?: Step[];
  objects: string;
  env?: (source: string) => Record<string, string>;
  /** What the build makes in `objects`. The first is the shell. */
  programs: string[];
  /** How long the build takes on two cores. */
  minutes: number;
  /** The source tree stays in the cache, so that the next build does only what is left to do. */
  keepsTree?: true;
};
