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

// Whether a function gives our answers, as far as a short trial can show.
export const conforms = (found: Method, ours: Method): boolean => {
  const agrees = (input: unknown): boolean => answer(found, input) === answer(ours, input);

  // A harmless input is first, so an async function is found out before it can reject.
  const list = [undefined];
  const inputs: unknown[] = [
    list,
    { length: 0 },
    Array(1),
    /a/.exec("a"),
    "",
    "😀",
    1,
    null,
    undefined,
  ];
  const map = typeof Map === "function" && new Map([[1, 1]]);
  // Without a Proxy, only these two reveal a look at the prototype or at a value.
  const heir = Object.create(list);
  const unreadable = {
    get a() {
      throw 0;
    },
  };
  if (!inputs.concat(map, heir, unreadable).every(agrees)) return false;

  // A cached answer would now be wrong.
  list.pop();
  return agrees(list) && onProxy(found) === onProxy(ours);
};
