// Values as short text. The visitor's code may replace any built-in, so these are taken first.
const { Object, String } = globalThis;
const { stringify } = JSON;
const { apply } = Reflect;
const { is } = Object;
const { slice } = String.prototype;

export const cut = (text: string, limit: number): string =>
  text.length > limit ? `${apply(slice, text, [0, limit])}…` : text;

export const isObject = (value: unknown): value is object => Object(value) === value;

/** Runs none of the value's own code. */
export const describe = (value: unknown): string => {
  if (typeof value === "string") return stringify(cut(value, 80));
  if (typeof value === "function") return "a function";
  if (isObject(value)) return "an object";
  if (typeof value === "bigint") return `${cut(String(value), 80)}n`;
  return is(value, -0) ? "-0" : cut(String(value), 80);
};

export const describeThrown = (thrown: unknown): string => {
  try {
    return cut(String(thrown), 500) || describe(thrown);
  } catch {
    return describe(thrown);
  }
};
