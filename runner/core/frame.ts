// The one way to run a test in a browser, for the command line and for the site.
import { program, type Scenario } from "./program.ts";
import { addHostObject, defineOnGlobal } from "./host-object.ts";
import type { Result } from "./host.ts";

type Realm = Window & typeof globalThis;
type Seen = Omit<Result, "scenario">;

const realmOf = (frame: HTMLIFrameElement): Realm => {
  const realm = frame.contentWindow as Realm;
  // Only a cross-origin isolated page has the global, but any page can reach the constructor.
  try {
    const { buffer } = new realm.WebAssembly.Memory({ shared: true, initial: 0, maximum: 0 });
    realm.SharedArrayBuffer ??= buffer.constructor as SharedArrayBufferConstructor;
  } catch {
    // The tests that need it are skipped.
  }
  return realm;
};

const addScript = ({ document }: Realm, fields: Partial<HTMLScriptElement>): HTMLScriptElement =>
  document.head.appendChild(Object.assign(document.createElement("script"), fields));

/** A module test imports itself and its fixtures by name. An import map stands in for the files. */
const runModule = (
  realm: Realm,
  { file, fixtures }: Scenario,
  source: string,
): Promise<unknown> => {
  const name = file.split("/").pop()!;
  const imports = Object.fromEntries(
    Object.entries({ ...fixtures, [name]: source }).map(([key, text]) => {
      const linked = text.replaceAll('from "./', 'from "');
      return [key, `data:text/javascript;charset=utf-8,${encodeURIComponent(linked)}`];
    }),
  );
  addScript(realm, { type: "importmap", text: JSON.stringify({ imports }) });
  const src = imports[name]!;
  return new Promise((settle) =>
    addScript(realm, { type: "module", src, onload: settle, onerror: settle }),
  );
};

/** Runs a test in an iframe of its own. That shares the page's thread, so it sets no time limit. */
export const runInFrame = async (scenario: Scenario, setup: string): Promise<Seen> => {
  const frame = Object.assign(document.createElement("iframe"), {
    hidden: true,
    srcdoc: "<!doctype html>",
  });
  await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));

  const seen: Seen = { output: "" };
  const realm = realmOf(frame);
  const withPrint = (it: Realm): Realm => {
    defineOnGlobal(it, "print", (line?: string): void => void (seen.output += `${line}\n`));
    return it;
  };
  addHostObject(withPrint(realm), () =>
    withPrint(realmOf(realm.document.body.appendChild(document.createElement("iframe")))),
  );
  realm.addEventListener("error", (event) => {
    event.preventDefault();
    seen.error ??= String(event.error ?? event.message);
  });

  const text = program(scenario, setup);
  if (scenario.module) await runModule(realm, scenario, text);
  else addScript(realm, { text });
  frame.remove();
  return seen;
};
