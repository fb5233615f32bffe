export type Method = "size" | "isEmpty";
export const methods: Method[] = ["isEmpty", "size"];

/** Source text, so that each expression on `o` stands in its loop as people write it. */
export type Contender = Record<Method, string> & {
  /** What the expressions need in scope. */
  setup?: string;
  /** For a package: a module that exports both functions, to time its load and weigh its bundle. */
  module?: string;
  /** An expression on `o` and its right `answer`, which replaces `o` before the clock starts. */
  convert?: string;
  /** These stand in for `o[key] = 1` and `delete o[key]`. */
  insert?: string;
  remove?: string;
};

const lengthOf = (list: string): Contender => ({
  size: `${list}(o).length`,
  isEmpty: `${list}(o).length === 0`,
});

/** Imports each function from its own module, so that the library loads no more than it must. */
const library = (path: (method: Method) => string): Contender => {
  const module = methods.map((it) => `export { default as ${it} } from "${path(it)}";`).join("\n");
  return {
    module,
    setup: module.replaceAll("export", "import"),
    size: "size(o)",
    isEmpty: "isEmpty(o)",
  };
};

/** The methods on Object: the built-ins where the engine has them, or else the polyfill's. */
export const ours = "object-size";
/** The polyfill beside the built-ins. */
export const polyfill = "polyfill";
export const idiom = "Object.keys";
/** The timing loop with no call in it. It reads answers that were worked out beforehand. */
export const bareLoop = "loop";

export const contenders: Record<string, Contender> = {
  [bareLoop]: { size: "o", isEmpty: "o", convert: "answer" },
  [ours]: {
    module: 'export { size, isEmpty } from "object-size";',
    size: "Object.size(o)",
    isEmpty: "Object.isEmpty(o)",
  },
  [polyfill]: {
    setup: 'import { size, isEmpty } from "object-size";',
    size: "size(o)",
    isEmpty: "isEmpty(o)",
  },
  [idiom]: lengthOf("Object.keys"),
  "for…in": {
    setup: `const { hasOwnProperty } = Object.prototype;
      const size = (o) => {
        let count = 0;
        for (const key in o) if (hasOwnProperty.call(o, key)) count++;
        return count;
      };
      const isEmpty = (o) => {
        for (const key in o) if (hasOwnProperty.call(o, key)) return false;
        return true;
      };`,
    size: "size(o)",
    isEmpty: "isEmpty(o)",
  },
  getOwnPropertyNames: lengthOf("Object.getOwnPropertyNames"),
  lodash: library((method) => `lodash/${method}.js`),
  underscore: library((method) => `underscore/modules/${method}.js`),
  "es-toolkit": library((method) => `es-toolkit/compat/${method}`),
  Map: {
    size: "o.size",
    isEmpty: "o.size === 0",
    convert: "new Map(Object.keys(o).map((key) => [isNaN(key) ? key : Number(key), 1]))",
    insert: "o.set(key, 1)",
    remove: "o.delete(key)",
  },
};
