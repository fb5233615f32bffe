import {
  defaultTimeout,
  missingFeatures,
  record,
  runSuite,
  type Run,
  type Subject,
} from "../../scripts/conformance/core/run.ts";
import type { Verdict } from "../../scripts/conformance/core/verdict.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import type { SuiteData } from "../../scripts/site/data.ts";
import { byId, count } from "../lib/dom.ts";
import { openSandbox } from "../lib/sandbox.ts";
import { engineOf } from "./engine.ts";
import { pageHost } from "./host.ts";
import { resultsOf } from "./results.ts";

/** The build fills this in. */
declare const DATA: SuiteData;

const scenarios = DATA.scenarios.map((it) => ({
  ...it,
  head: DATA.texts[it.head]!,
  text: DATA.texts[it.text]!,
}));
const suite = { scenarios, harness: DATA.harness };
const sources = new Map(scenarios.map(({ file, text }) => [file, text]));
const { engine, version } = engineOf(navigator.userAgent);

const form = byId<"form">("form");
const limit = byId<"input">("limit");
const progress = Object.assign(byId<"progress">("progress"), { max: scenarios.length });
let current: AbortController | undefined;

const choice = (): string => (form.elements.namedItem("subject") as RadioNodeList).value;

/** Named and excused as on the command line, so that the two records can be compared. */
const chosenSubject = (): Subject => {
  if (choice() === "native") return { name: "built in" };
  if (choice() === "polyfill") {
    const expected = DATA.expectedFailures.filter(({ engines }) => engines.includes(engine));
    return { name: "intrinsics", prelude: DATA.polyfill, expected };
  }
  const prelude = byId<"textarea">("script").value;
  if (prelude.trim() === "") throw new UserError("Paste a script to test.");
  return { name: "pasted script", prelude };
};

const showProgress = (done: number): void => {
  progress.value = done;
  byId("done").textContent = current ? `${done} of ${scenarios.length}` : "";
};

const showControls = (): void => {
  const pasted = byId<"fieldset">("pasted");
  pasted.hidden = choice() !== "pasted";
  pasted.disabled = pasted.hidden || Boolean(current);
  byId<"fieldset">("subjects").disabled = Boolean(current);
  byId("run").textContent = current ? "Stop" : "Run the suite";
  progress.hidden = !current;
  showProgress(0);
};

const runChosen = async (signal: AbortSignal): Promise<Run> => {
  const subject = chosenSubject();
  const sandbox = choice() === "pasted" ? await openSandbox(DATA.worker) : undefined;
  try {
    const missing = await missingFeatures(pageHost(signal), suite);
    const host = pageHost(signal, sandbox);
    const verdicts: Verdict[] = [];
    for await (const it of runSuite(host, suite, missing, subject, limit.valueAsNumber * 1000)) {
      showProgress(verdicts.push(it));
    }
    return record(engine, version, subject.name, verdicts);
  } finally {
    sandbox?.close();
  }
};

const summary = ({ tests }: Run): string => {
  const failed = tests.filter(({ outcome }) => outcome === "failed").length;
  const lacks = choice() === "native" && !("size" in Object || "isEmpty" in Object);
  return `Finished with ${count(failed, "failure")}.${lacks ? " This browser has neither method." : ""}`;
};

const say = (status: string, message = ""): void => {
  byId("status").textContent = status;
  byId("message").textContent = message;
};

form.onsubmit = async (event): Promise<void> => {
  event.preventDefault();
  if (current) return current.abort(new UserError("Stopped."));
  current = new AbortController();
  showControls();
  byId("results").replaceChildren();
  say("Running…");
  try {
    const run = await runChosen(current.signal);
    byId("results").append(...resultsOf(run, sources, DATA.expectedFailures));
    say(summary(run));
  } catch (error) {
    say("", error instanceof UserError ? error.message : `The run broke off: ${error}`);
  }
  current = undefined;
  showControls();
};
limit.defaultValue = String(defaultTimeout / 1000);
byId("subjects").onchange = showControls;
// A browser restores the form's state after the script has run.
onpageshow = showControls;
