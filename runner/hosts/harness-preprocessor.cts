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

type Test = { file: string; scenario: string; contents: string };

const setup: string = fs.readFileSync("setup.js", "utf8");

const { evalScript } = ConsoleAgent.prototype;
ConsoleAgent.prototype.evalScript = async function (test: Test, options: object): Promise<object> {
  // The harness holds every test in memory, so the setup goes into a copy, as late as it can.
  const contents = test.contents.replace("\0", () => setup);
  try {
    const result = await evalScript.call(this, { ...test, contents }, options);
    // eshost does not report how an engine ended.
    const engine = this[Symbol.for("cp")];
    return Object.assign(result, { ending: engine?.signalCode ?? engine?.exitCode ?? undefined });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== "write" && syscall !== "open") throw error;
    return { stdout: "", stderr: "", error: null, writeError: code };
  }
};

// The harness would put a test's includes before assert.js, so it gets each program ready made.
module.exports = (test: Test): boolean => {
  const file = `${test.scenario === "strict mode" ? "strict" : "sloppy"}/${test.file}`;
  if (!fs.existsSync(file)) return false;
  test.contents = fs.readFileSync(file, "utf8");
  return true;
};
