import vm from "node:vm";
import { bundle } from "../../../scripts/lib/bundle.ts";

const table = bundle('export * from "./test/test262/support/wrong-implementations.js";', {
  platform: "node",
  format: "iife",
  globalName: "table",
});

// Compiled once, because thousands of realms run it.
const script = new vm.Script(`(() => { "use strict"; ${table}; return table; })();`);

/** A prelude that installs both methods, with a mistake from the tables in one of them. */
export const wrongPrelude = (method, mistake) => ({
  runInContext: (context) => script.runInContext(context).install(method, mistake),
});
