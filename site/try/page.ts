import { attempt } from "es-toolkit";
import { UserError } from "../../scripts/lib/user-error.ts";
import type { TryData } from "../builder/data.ts";
import { byId, create } from "../lib/dom.ts";
import { compile } from "./compile.ts";
import { examine } from "./examine.ts";
import { readDraft, readFragment, saveDraft, saveLatest, writeFragment } from "./history.ts";
import { clearResults } from "./results.ts";

/** The build fills this in. */
declare const DATA: TryData;

const field = byId<"textarea">("expression");
const examples = {
  "Kinds of key": [
    field.defaultValue,
    "{ a: 1, b: undefined, get c() { throw 0; }, [Symbol.iterator]: null }",
    "new (class Cart { #items = []; get total() {} add() {} })()",
    "new Proxy({ a: 1, b: 2 }, {})",
    'new Proxy({ a: 1 }, { ownKeys: () => ["a", "ghost"] })',
  ],
  "From the comparison": DATA.inputs,
};

const picker = byId<"select">("examples");
const stop = byId<"button">("stop");
/** An on-screen keyboard has no Shift+Enter. site.css has the same query, for the help. */
const phone = matchMedia("(pointer: coarse), (max-width: 40rem)");
let current: AbortController | undefined;
/** On a touch screen, giving the picker the focus may open it again. */
let isTouched = false;

const say = (status: string, message = ""): void => {
  byId("status").textContent = status;
  byId("message").textContent = message;
  stop.ariaDisabled = String(!current);
};

const isExample = (): boolean => Object.values(examples).flat().includes(field.value);

/** The picker names the code in the field or nothing, so that any other example is a change. */
const updatePicker = (): void => void (picker.value = isExample() ? field.value : "");

const reset = (): void => {
  current?.abort();
  current = undefined;
  clearResults();
  updatePicker();
};

/** Resolves to what went wrong, or to "". */
const measure = async (input: string, signal: AbortSignal): Promise<string> => {
  if (input.trim() === "") return "Type a value or some code, or pick an example.";
  try {
    return await examine(DATA.worker, compile(input), signal);
  } catch (error) {
    return error instanceof UserError ? error.message : `The code could not be read: ${error}`;
  }
};

const run = async (): Promise<void> => {
  reset();
  const { signal } = (current = new AbortController());
  say("Running…");
  const message = await measure(field.value, signal);
  if (current?.signal !== signal) return;
  current = undefined;
  say(message ? "" : "Done.", message);
};

const submit = async (): Promise<void> => {
  saveDraft(field.value);
  writeFragment(field.value);
  await run();
  // The console is above the others, and short enough to come into view with them.
  const ending = "#message:not(:empty), #no-value:not(:empty), #answers:not(:empty)";
  document.querySelector(ending)?.scrollIntoView({ block: "nearest" });
};

/** Back and Undo both bring back the code that the example replaces. */
const pickExample = (): void => {
  const example = picker.value;
  if (!example) return;
  saveDraft(field.value);
  if (!isExample()) history.pushState(null, "");
  field.focus({ preventScroll: true });
  field.select();
  // Unlike an assignment to `value`, this is an edit that can be undone.
  if (!document.execCommand("insertText", false, example)) field.value = example;
  if (isTouched) field.blur();
  else picker.focus();
  void submit();
};

/** Only the opening example runs by itself. Any other code may have come in a link. */
const openAddress = (): void => {
  const draft = readDraft();
  const [damage, linked] = attempt(readFragment);
  field.value = draft ?? (damage ? location.hash.slice(1) : linked || field.defaultValue);
  if (location.hash) saveLatest(field.value);
  else if (draft !== null) saveDraft(draft);
  reset();
  if (draft !== null) say("This is the code that you left here.");
  else if (damage) say("", "The link has a broken % escape. The field shows it as it came.");
  else if (linked) say("This code came in the link. Read it, then press Run.");
  else void run();
};

for (const [label, inputs] of Object.entries(examples)) {
  const options = inputs.map((input) => new Option(input, input));
  picker.append(Object.assign(create("optgroup", ...options), { label }));
}
picker.onchange = pickExample;
picker.onpointerdown = ({ pointerType }): void => void (isTouched = pointerType === "touch");
picker.onkeydown = (): void => void (isTouched = false);
field.oninput = (): void => {
  saveDraft(field.value);
  updatePicker();
};
field.onkeydown = (event): void => {
  const runs = event.ctrlKey || event.metaKey || !(event.shiftKey || phone.matches);
  if (event.key !== "Enter" || event.isComposing || !runs) return;
  event.preventDefault();
  void submit();
};
byId("run").onclick = submit;
stop.onclick = (): void => current?.abort();
onpopstate = openAddress;
openAddress();
// At first the picker says what it is for, even though the field holds one of its examples.
picker.value = "";
