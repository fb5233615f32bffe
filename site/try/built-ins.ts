// The visitor's code may replace a built-in that the page's own code, or a library, needs later.
const { defineProperty } = Reflect;

const classes = [Object, Function, Array, String, Number, RegExp, Map, Set, Error, Symbol];
const originals = [Reflect, JSON, Math, ...classes, ...classes.map((it) => it.prototype)]
  .flatMap((owner: object) => Reflect.ownKeys(owner).map((key) => ({ owner, key })))
  .concat(classes.map(({ name }) => ({ owner: self, key: name })))
  .map((it) => ({ ...it, value: Object.getOwnPropertyDescriptor(it.owner, it.key)!.value }))
  .filter(({ value }) => typeof value === "function");

/** Puts back the functions that were there when this file was loaded. What the code added stays. */
export const restoreBuiltIns = (): void => {
  for (let index = 0; index < originals.length; index++) {
    const { owner, key, value } = originals[index]!;
    defineProperty(owner, key, { __proto__: null, value } as object);
  }
};
