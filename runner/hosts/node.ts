import type { Launcher } from "../core/host.ts";
import { harness } from "./harness.ts";
import { shell } from "./shell.ts";

/** eshost gives Node no way to detach a buffer. */
const scriptSetup = `$262.detachArrayBuffer = function (buffer) {
  require("vm").runInThisContext("structuredClone")(buffer, { transfer: [buffer] });
};\n`;

/** Node would print an exception as an object or with a line of source, which eshost misreads. */
const reportPlainly = `require("process").on("uncaughtException", function (error) {
  var text = "" + error;
  require("fs").writeSync(2, (/^\\w*Error\\b/.test(text) ? text : "Error: " + text) + "\\n");
  require("process").exit(1);
});\n`;

/** A prelude finds `require` in a script, so it gets one in a module too. */
const moduleSetup = `import { createRequire } from "node:module";
Object.defineProperty(globalThis, "require", { value: createRequire(import.meta.url) });\n`;

/** Runs scripts through test262-harness. That cannot run a module on Node, so modules run as files. */
export const node: Launcher = (...engine) =>
  async function* ({ scenarios, setup, timeout }) {
    for (const [launcher, ownSetup, chosen] of [
      [harness("node"), scriptSetup, scenarios.filter(({ module }) => !module)],
      [shell(), moduleSetup, scenarios.filter(({ module }) => module)],
    ] as const) {
      if (chosen.length === 0) continue;
      yield* launcher(...engine)({
        scenarios: chosen,
        setup: ownSetup + reportPlainly + setup,
        timeout,
      });
    }
  };
