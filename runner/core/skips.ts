/** The need of every long test. No probe decides it: an engine's row in engines.ts does. */
export const timeForLongTests = "time for the sweeps";

/** These are not features of the language: an engine may have one that its harness cannot reach. */
const reasons: Record<string, string> = {
  module: "The test harness cannot run a module on this engine",
  "cross-realm": "The test harness cannot create a second realm on this engine",
  detachArrayBuffer: "The test harness cannot detach an ArrayBuffer on this engine",
  IsHTMLDDA: "The test harness has no object like document.all on this engine",
  [timeForLongTests]:
    "Sweeps and the large, repeated and hot tests are slow here. Name one to run it",
};

/** Why a test is skipped when one of its needs is not met. */
export const whySkipped = (need: string): string => reasons[need] ?? `The engine lacks ${need}`;
