// Runs inside test262-harness, as its --preprocessor.
import type { SpawnOptions } from "node:child_process";
const childProcess = require("node:child_process");
const fs = require("node:fs");
const ConsoleAgent = require("node:module").createRequire(process.argv[1])(
  "eshost/lib/ConsoleAgent",
);

// eshost detaches its engines. In the harness's process group, they end when it does.
const { spawn } = childProcess;
childProcess.spawn = (command: string, args: string[], options: SpawnOptions) =>
  spawn(command, args, { ...options, detached: false });
// Nobody reads the results, so the runner has been killed.
process.stdout.on("error", () => process.kill(0, "SIGKILL"));

// eshost does not report how an engine ended.
const { evalScript } = ConsoleAgent.prototype;
ConsoleAgent.prototype.evalScript = async function (...args: unknown[]): Promise<object> {
  const result = await evalScript.apply(this, args);
  const engine = this[Symbol.for("cp")];
  return Object.assign(result, { ending: engine?.signalCode ?? engine?.exitCode ?? undefined });
};

// The harness would put a test's includes before assert.js, so it gets each program ready made.
module.exports = (test: { file: string; scenario: string; contents: string }): boolean => {
  const file = `${test.scenario === "strict mode" ? "strict" : "sloppy"}/${test.file}`;
  if (!fs.existsSync(file)) return false;
  test.contents = fs.readFileSync(file, "utf8");
  return true;
};
