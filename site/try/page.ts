import { UserError } from "../../scripts/lib/user-error.ts";
import type { TryData } from "../builder/data.ts";
import { byId, create } from "../lib/dom.ts";
import { compile } from "./compile.ts";
import { readFragment, writeFragment } from "./fragment.ts";
import { clearResults } from "./results.ts";
import { examine } from "./run.ts";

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

/** For a browser that lacks the CSS property `field-sizing`. */
const grow = (): void => void (field.rows = Math.max(3, field.value.split("\n").length));

const reset = (): void => {
  grow();
  current?.abort();
  current = undefined;
  clearResults();
  picker.value = Object.values(examples).flat().includes(field.value) ? field.value : "";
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

const submit = (): void => {
  writeFragment(field.value);
  void run();
};

/** A link fills the field. Only the visitor runs it. */
const openLink = (): void => {
  try {
    field.value = readFragment() || field.value;
    reset();
    say(location.hash ? "This code came in the link. Read it, then press Run." : "");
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
  submit();
};
field.oninput = grow;
field.onkeydown = (event): void => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  submit();
};
byId("form").onsubmit = (event): void => {
  event.preventDefault();
  submit();
};
stop.onclick = (): void => current?.abort();
onhashchange = openLink;
if (location.hash) openLink();
else {
  // Never text that the browser has restored, which may have come in a link.
  field.value = field.defaultValue;
  void run();
}
