type Global = typeof globalThis;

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
  Object.assign(global, { $262 });
  return $262;
};
