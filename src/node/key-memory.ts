// Bound now, because later code may replace the methods of WeakMap.prototype.
const keys = new WeakMap<{}, string>();
const get = keys.get.bind(keys);
const set = keys.set.bind(keys);

/** Holds one key for each large object that isEmpty has been asked about. */
export const keyMemory = {
  // A lookup slows every call, and many programs never have a large object.
  isInUse: false,
  // Not Math.random, which a program can watch or seed.
  random: 1,

  recall(obj: {}): string | undefined {
    return this.isInUse ? get(obj) : undefined;
  },

  // In any order of deletion, a key picked at random outlasts half of the others, on average.
  rememberOneOf(obj: object, keyList: string[]): void {
    this.random = (this.random * 48271) % 0x7fffffff;
    set(obj, keyList[this.random % keyList.length]!);
    this.isInUse = true;
  },

  forget: keys.delete.bind(keys),
};
