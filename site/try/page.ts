import { byId, create } from "../lib/dom.ts";
import { readFragment, writeFragment } from "./fragment.ts";
import { clearResults, showResults, type RivalRow } from "./results.ts";
import { examine } from "./run.ts";

export type TryData = { inputs: string[]; rivals: RivalRow[]; worker: string };

/** The build fills this in. */
declare const DATA: TryData;

const examples = {
  "Kinds of key": [
    "{ a: 1, b: undefined, get c() { throw 0; }, [Symbol.iterator]: null }",
    "new Proxy({ a: 1, b: 2 }, {})",
    'new Proxy({ a: 1 }, { ownKeys: () => ["a", "ghost"] })',
  ],
  "From the comparison": DATA.inputs,
};

const field = byId<"textarea">("expression");
const picker = byId<"select">("examples");
const stop = byId<"button">("stop");
let current: AbortController | undefined;

const say = (status: string, message = ""): void => {
  byId("status").textContent = status;
  byId("message").textContent = message;
  if (document.activeElement === stop) byId("run").focus();
  stop.hidden = !current;
};

const reset = (): void => {
  current?.abort();
  current = undefined;
  clearResults();
  picker.value = Object.values(examples).flat().includes(field.value) ? field.value : "";
};

const run = async (): Promise<void> => {
  reset();
  if (field.value.trim() === "") return say("", "Type an expression, or pick an example.");
  writeFragment(field.value);

  const { signal } = (current = new AbortController());
  say("Running…");
  const message = await examine(DATA, field.value, showResults(DATA.rivals), signal);
  if (current?.signal !== signal) return;
  current = undefined;
  say(message ? "" : "Done.", message);
};

/** A link fills the field. Only the visitor runs it. */
const openLink = (): void => {
  try {
    field.value = readFragment() || field.value;
    reset();
    say(location.hash ? "This expression came in the link. Read it, then press Run." : "");
  } catch {
    field.value = location.hash.slice(1);
    reset();
    say("", "The link is damaged: it has a broken % escape. The field shows it as it came.");
  }
};

for (const [label, inputs] of Object.entries(examples)) {
  const options = inputs.map((input) => new Option(input, input));
  picker.append(Object.assign(create("optgroup", ...options), { label }));
}
picker.onchange = (): void => {
  if (!picker.value) return;
  field.value = picker.value;
  void run();
};
field.onkeydown = (event): void => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  void run();
};
byId("form").onsubmit = (event): void => {
  event.preventDefault();
  void run();
};
stop.onclick = (): void => current?.abort();
onhashchange = openLink;
openLink();
