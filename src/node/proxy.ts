type Test = (value: unknown) => unknown;

// Server builds and test mocks put stand-ins in place of Node's test, so it is tried first.
const loadTest = (): Test | undefined => {
  try {
    // Not an import, which a bundler could trip on.
    const types = process.getBuiltinModule && process.getBuiltinModule("node:util/types");
    const isProxy = types && types.isProxy;
    return isProxy && isProxy(new Proxy({}, {})) === true ? isProxy : undefined;
  } catch {
    return undefined;
  }
};

const isProxy = typeof process === "object" && loadTest();

// Without a clear "no" from a test that works, any object may be one.
export const mayBeProxy = (obj: {}): boolean => !isProxy || isProxy(obj) !== false;
