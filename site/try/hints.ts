export const hints = {
  quotes: `The code has curly quotes (“ ” or ‘ ’). JavaScript needs straight ones (" or ').`,
  types: "This looks like TypeScript, and only JavaScript runs here. Remove the types.",
  dom: "The code runs in a worker, which has no DOM: no document, window or storage.",
};

const domNames = /\b(document|window|alert|(local|session)Storage|\w*Element|DOMParser)\b/;

/** The likely cause of an error that the code threw, or "". */
export const hintFor = (error: string): string => {
  if (!error.startsWith("ReferenceError")) return "";
  if (domNames.test(error)) return hints.dom;
  // `new Set<string>([])` is valid JavaScript: it compares with a variable named `string`.
  return /\b(string|number|boolean|any|unknown)\b/.test(error) ? hints.types : "";
};
