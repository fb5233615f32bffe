type Method = (obj: {}) => unknown;

// What a call returns, or the kind of error that it throws.
const answer = (method: Method, input: unknown): unknown => {
  try {
    return method(input as {});
  } catch (error) {
    return Object(error).constructor;
  }
};

// The traps reveal an early exit, a read of any value, and a look at a Symbol or the prototype.
const onProxy = (method: Method): string => {
  let traps = "";
  try {
    // This handler has no trap, and logs each one that the engine looks for.
    const spy = new Proxy({}, { get: (_, trap: string) => void (traps += trap) });
    // Not a computed key, for which Babel would import helpers.
    const target: Record<PropertyKey, number> = { a: 1, b: 2 };
    target[Symbol()] = 3;
    return method(new Proxy(target, spy)) + traps;
  } catch {
    // An ES5 engine has no Proxy, for either method.
    return "";
  }
};

// Whether a function matches ours, as far as a short trial can show.
export const conforms = (found: Method, ours: Method): boolean => {
  const agrees = (input: unknown): boolean => answer(found, input) === answer(ours, input);
  // A constructor will do only where ours, lowered to ES5, is one too.
  if ("prototype" in found && !("prototype" in ours)) return false;

  // A harmless input is first, so an async function is found out before it can reject.
  const list = [undefined];
  const inputs = [list, { length: 0 }, Array(1), /a/.exec("a"), "", "😀", 1, null, undefined];
  if (!inputs.every(agrees)) return false;

  // A cached answer would now be wrong.
  list.pop();
  return agrees(list) && onProxy(found) === onProxy(ours);
};
