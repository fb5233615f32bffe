// Runs in a worker thread. It answers each test with what happened in a new engine262 realm.
const path = require("node:path");
const { parentPort } = require("node:worker_threads");
const { AbruptCompletion, Throw, ToString, setSurroundingAgent } = require("@engine262/engine262");
const { createAgent, createRealm } = require("@engine262/engine262/bin/test262_realm.js");

// engine262 ships no types.
type EngineValue = any;
export type Test = {
  file: string;
  source: string;
  module: boolean;
  fixtures: Record<string, string>;
};

const textOf = (value: EngineValue): string => {
  const text = ToString(value);
  return text instanceof AbruptCompletion ? "A value that has no text" : text.stringValue();
};

const evaluateModule = ({ realm, resolverCache }: EngineValue, test: Test): EngineValue => {
  const module = realm.createSourceTextModule(test.file, test.source);
  if (module instanceof AbruptCompletion) return module;
  // A module test imports itself and its fixtures.
  resolverCache.set(test.file, module);
  for (const [name, text] of Object.entries(test.fixtures)) {
    const file = path.join(test.file, "..", name);
    resolverCache.set(file, realm.createSourceTextModule(file, text));
  }
  for (const step of ["LoadRequestedModules", "Link", "Evaluate"]) {
    const result = module[step]();
    if (result instanceof AbruptCompletion) return result;
    if (result.PromiseState === "rejected") return Throw(result.PromiseResult);
  }
};

parentPort.on("message", (test: Test) => {
  setSurroundingAgent(createAgent({}));
  const created = createRealm();
  const { realm, setPrintHandle } = created;
  let output = "";
  setPrintHandle((...values: EngineValue[]) => (output += `${values.map(textOf).join(" ")}\n`));
  realm.scope(() => {
    const result = test.module ? evaluateModule(created, test) : realm.evaluateScript(test.source);
    const error = result instanceof AbruptCompletion ? textOf(result.Value) : undefined;
    parentPort.postMessage({ output, error });
  });
});
