// Defines a property that is configurable and not enumerable, as those of built-ins are.
export const define = (target: object, key: string, value: unknown, writable: boolean): void => {
  // No prototype, or a `get` added to Object.prototype would be read as part of the descriptor.
  const descriptor = { __proto__: null, value, writable, enumerable: false, configurable: true };
  Object.defineProperty(target, key, descriptor);
};

// Names a function in the one way that every compiler and minifier preserves.
export const named = <F extends Function>(name: string, fn: F): F => {
  // SpiderMonkey makes `length` on first use, and it must come before `name`.
  void fn.length;
  try {
    define(fn, "name", name, false);
  } catch {
    // Before ES2015, some engines lock a function's name.
  }
  return fn;
};
