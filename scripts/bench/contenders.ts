export type Method = "size" | "isEmpty";
export const methods: Method[] = ["isEmpty", "size"];

/** Source text, so that each expression on `o` stands in its loop as people write it. */
export type Contender = Record<Method, string> & {
  /** What the expressions need in scope. */
  setup?: string;
  /** For a package: a module that exports both functions, to time its load and weigh its bundle. */
  module?: string;
  /** An expression that converts `o` before the clock starts. */
  convert?: string;
  /** Stands in for `delete o[key]`. */
  remove?: string;
};

const lengthOf = (list: string): Contender => ({
  size: `${list}(o).length`,
  isEmpty: `${list}(o).length === 0`,
});

const library = (module: string): Contender => ({
  module,
  setup: module.replaceAll("export", "import"),
  size: "size(o)",
  isEmpty: "isEmpty(o)",
});

const perFunction = (path: (method: Method) => string): Contender =>
  library(methods.map((name) => `export { default as ${name} } from "${path(name)}";`).join("\n"));

/** The methods on Object: the polyfill's, or on QuickJS the built-ins. */
export const ours = "object-size";
/** The polyfill beside the built-ins. */
export const polyfill = "polyfill";
export const idiom = "Object.keys";

export const contenders: Record<string, Contender> = {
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
  lodash: perFunction((method) => `lodash/${method}.js`),
  underscore: library('export { size, isEmpty } from "underscore";'),
  "es-toolkit": perFunction((method) => `es-toolkit/compat/${method}`),
  Map: {
    size: "o.size",
    isEmpty: "o.size === 0",
    convert: "new Map(Object.keys(o).map((key) => [key, 1]))",
    remove: "o.delete(key)",
  },
};
