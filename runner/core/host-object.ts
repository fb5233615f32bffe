type Global = typeof globalThis;

/** test262 requires that what a host defines is not enumerable. */
export const defineOnGlobal = (global: Global, name: string, value: unknown): void => {
  const attributes = { writable: true, enumerable: false, configurable: true };
  Object.defineProperty(global, name, { value, ...attributes });
};

/** Gives a global object test262's $262, for a host that has no such thing from eshost. */
export const addHostObject = (global: Global, createGlobal: () => Global): object => {
  const $262 = {
    global,
    IsHTMLDDA: global.document?.all,
    createRealm: (): object => addHostObject(createGlobal(), createGlobal),
    detachArrayBuffer: (buffer: ArrayBuffer): void => {
      structuredClone(buffer, { transfer: [buffer] });
    },
  };
  defineOnGlobal(global, "$262", $262);
  return $262;
};
