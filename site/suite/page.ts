import { nameThrowingCalls } from "../../runner/core/explain.ts";
import { keyOf, type Scenario } from "../../runner/core/program.ts";
import { defaultTimeout, finishedRun, missingFeatures, runSuite } from "../../runner/core/run.ts";
import { builtIn, ourBuild, type Subject } from "../../runner/core/subject.ts";
import {
  countOutcomes,
  expectedOn,
  notRun,
  wasNotRun,
  type Verdict,
} from "../../runner/core/verdict.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import type { SuiteData } from "../builder/data.ts";
import { byId, count } from "../lib/dom.ts";
import { engineOf, knownBug } from "./engine.ts";
import { pageHost } from "./page-host.ts";
import { clearResults, offerToSave, showResults } from "./results.ts";
import { missingMethods, preludeFrom } from "./precheck.ts";

/** The build fills this in. */
declare const DATA: SuiteData;

const scenarios = DATA.scenarios.map((it) => ({
  ...it,
  head: DATA.texts[it.head]!,
  text: DATA.texts[it.text]!,
}));
const suite = { scenarios, harness: DATA.harness };
const { engine, version } = engineOf(navigator.userAgent);
const files = new Map(
  scenarios.map(({ file, text }) => {
    const note = knownBug(engine, file, DATA.expectedFailures);
    return [file, { description: DATA.descriptions[file]!, source: text, note }];
  }),
);

const subjectLabels: Record<string, string> = {
  polyfill: "this polyfill",
  native: "the browser’s own methods",
  pasted: "a pasted script",
};

const form = byId<"form">("form");
const limit = byId<"input">("limit");
const progress = Object.assign(byId<"progress">("progress"), { max: scenarios.length });
let current: AbortController | undefined;

const choice = (): string => (form.elements.namedItem("subject") as RadioNodeList).value;

/** It has the command line's name and expected failures, so that the two reports can be compared. */
const chosenSubject = (): Subject => {
  if (choice() === "native") return builtIn;
  if (choice() === "polyfill") {
    const expected = expectedOn(DATA.expectedFailures, engine, version);
    return { ...ourBuild("portable", DATA.polyfill), expected };
  }
  return { name: "pasted script", prelude: preludeFrom(byId<"textarea">("script").value) };
};

const showStatus = (text: string, outcome: "passed" | "failed" | "" = ""): void => {
  Object.assign(byId("status"), { textContent: text, className: outcome });
};

/** On a small screen the form reaches the bottom, so a message below it has to be brought up. */
const showMessage = (text: string): void => {
  byId("message").textContent = text;
  if (text) byId("message").scrollIntoView({ block: "nearest" });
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
  // Not `disabled`, which would take the keyboard's focus away.
  byId("run").ariaDisabled = String(Boolean(current));
  byId("stop").ariaDisabled = String(!current);
  progress.hidden = !current;
  showProgress(0);
};

const showWait = (scenario?: Scenario): void => {
  const test = scenario && files.get(scenario.file);
  const what = test ? `“${test.description}” in ${scenario.mode} mode` : "the script to load";
  const time = `The time limit is ${count(limit.valueAsNumber, "second")}, and Stop may take as long.`;
  byId("waiting").textContent = scenario ? `Waiting for ${what}. ${time}` : "";
};

/** With one method there is still something to test, but with neither there is not. */
const reportMissing = (names: string[]): void => {
  const who = choice() === "native" ? "This browser has no" : "The script does not add";
  const message = `${who} ${names.map((it) => `Object.${it}`).join(" or ")}`;
  if (names.length === 2) throw new UserError(`${message}, so there is nothing to test.`);
  if (names.length === 1) showMessage(`${message}, so its tests will fail.`);
};

/** Yields a verdict for every test. Those that Stop cuts off are skipped, with that as the reason. */
async function* verdictsFor(subject: Subject, signal: AbortSignal): AsyncIterable<Verdict> {
  const pending = new Map(scenarios.map((it) => [keyOf(it), it]));
  try {
    const host = pageHost(signal, showWait);
    const timeout = limit.valueAsNumber * 1000;
    reportMissing(await missingMethods(host, suite, subject.prelude, timeout));
    const missing = await missingFeatures(host, suite);
    for await (const it of runSuite(host, suite, missing, subject, timeout)) {
      yield* await nameThrowingCalls(host, suite, subject, [it], timeout);
      pending.delete(keyOf(it));
    }
  } catch (error) {
    if (error !== signal.reason) throw error;
    for (const it of pending.values()) yield notRun(it, "skipped", "you pressed Stop");
  }
}

/** Shows each verdict as it comes, and then a summary. */
const runChosen = async (signal: AbortSignal): Promise<void> => {
  const subject = chosenSubject();
  const browser = `${engine[0]!.toUpperCase()}${engine.slice(1)} ${version.replace(/(\.0)+$/, "")}`;
  byId("about").textContent = `Results for ${subjectLabels[choice()]} in ${browser}.`;

  const show = showResults(files);
  const verdicts: Verdict[] = [];
  for await (const verdict of verdictsFor(subject, signal)) {
    show(verdict);
    showProgress(verdicts.push(verdict));
  }
  offerToSave(finishedRun(engine, version, subject.name, verdicts));

  const { failed } = countOutcomes(verdicts);
  const left = verdicts.filter(wasNotRun).length;
  const summary = left
    ? `Stopped with ${count(failed, "failure")}, and ${count(left, "test")} not run.`
    : `Finished with ${count(failed, "failure")}.`;
  showStatus(summary, failed ? "failed" : left ? "" : "passed");
};

form.onsubmit = async (event): Promise<void> => {
  event.preventDefault();
  if (current) return;
  current = new AbortController();
  showControls();
  clearResults();
  showMessage("");
  showStatus("Running…");
  byId("status").scrollIntoView({ block: "nearest" });
  try {
    await runChosen(current.signal);
  } catch (error) {
    showStatus("");
    showMessage(
      error instanceof UserError ? error.message : `The run ended with an error: ${error}`,
    );
  }
  current = undefined;
  showControls();
};
byId("stop").onclick = (): void => current?.abort();
limit.defaultValue = String(defaultTimeout / 1000);
byId("subjects").onchange = (): void => {
  // It was about the last choice.
  showMessage("");
  showControls();
};
// A browser restores the form's state after the script has run.
onpageshow = showControls;
