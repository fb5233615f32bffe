/** A need that no probe decides. An engine's row in engines.ts says whether it is too slow. */
export const timeForSweeps = "time for the sweeps";

/** These are not features of the language: an engine may have one that its harness cannot reach. */
const reasons: Record<string, string> = {
  module: "The test harness cannot run a module on this engine",
  "cross-realm": "The test harness cannot create a second realm on this engine",
  detachArrayBuffer: "The test harness cannot detach an ArrayBuffer on this engine",
  IsHTMLDDA: "The test harness has no object like document.all on this engine",
  [timeForSweeps]: "The sweeps (test/staging) are slow on this engine. Name one to run it",
};

/** Why a test is skipped when one of its needs is not met. */
export const whySkipped = (need: string): string => reasons[need] ?? `The engine lacks ${need}`;
