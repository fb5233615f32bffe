// The text that a host runs for a test.

/** One test file in one mode. */
export type Scenario = {
  /** Relative to the suite's folder: "test/built-ins/Object/size/name.js". */
  file: string;
  /** A module is strict code, with no directive. */
  mode: "sloppy" | "strict";
  module: boolean;
  /** What the engine must have, such as the test's features. */
  needs: string[];
  /** The mode's directive and the harness includes. */
  head: string;
  /** The test file. */
  text: string;
  /** The text of each file that a module test imports from beside it, by name. */
  fixtures: Record<string, string>;
};

/** Identifies a scenario, or its verdict. */
export const keyOf = ({ file, mode }: Pick<Scenario, "file" | "mode">): string => `${file} ${mode}`;

/** A line that only a test's last statement prints. A host can exit cleanly without reaching it. */
export const endMarker = "The test ran to its end.";

const epilogue = `\n;print("${endMarker}");\n`;

/** In an error's message, this stands before the first line of what a prelude threw. */
export const preludeThrew = "The script threw ";

/** The largest prelude, in millions of bytes. Every test loads it anew. */
export const maxPreludeMegabytes = 20;

export const howToBundle = "npx esbuild YOUR-FILE --bundle --outfile=bundle.js";

/** A string literal in ASCII, since shells differ in how they decode a file. */
export const literal = (text: string): string =>
  JSON.stringify(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/**
 * ES5 code that runs a prelude in the test's realm and in each realm that the test creates. As the
 * body of a function, the prelude has its own mode and its own names. It loads muted, because some
 * hosts discard all output when a line of it looks like an error. What it throws becomes an Error
 * of one line, the only kind that every host reports.
 */
export const loader = (prelude: string): string => `
(function load(global, source) {
  var print = global.print, console = global.console, muted = {};
  global.print = function () {};
  for (var name in console) muted[name] = global.print;
  if (console) global.console = muted;
  try {
    global.Function(source).call(global);
  } catch (error) {
    throw new Error("${preludeThrew}" + String(error).split("\\n")[0]);
  } finally {
    global.print = print;
    if (console) global.console = console;
  }

  var createRealm = global.$262 && global.$262.createRealm;
  if (!createRealm) return;
  global.$262.createRealm = function () {
    var realm = createRealm.apply(this, arguments);
    load(realm.global, source);
    return realm;
  };
})(Function("return this")(), ${literal(prelude.replace(/^#!/, "//"))});
`;

/** A whole program: the includes, the setup, the test and the end marker. */
export const program = ({ head, text }: Scenario, setup: string): string =>
  head + setup + text + epilogue;
