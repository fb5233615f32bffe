// The parameters of the overloads that mark a call on a collection.
//
// To choose an overload, TypeScript compares the argument with each one. If that reads the type of
// a member whose own code makes the call, the program does not compile. So every member here is
// `any`, which from TypeScript 5.9 is matched by its name alone. Older versions read it only if the
// argument has both names. No parameter is a union, which would read every member.

/**
 * A plain object or `any`, which must not match the types below. A class or an interface does not
 * fit an index signature. No member has such a key, so none is read.
 */
export type Plain = { [key: `object-size:${string}`]: any };

/** A Map, a Set, FormData, Headers or URLSearchParams. */
export type Collection = { has: any; forEach: any };

/** A WeakMap or a WeakSet. */
export type WeakCollection = { has: any; delete: any };

/** An iterator, such as `map.keys()`. A project with only the ES5 library has no `Symbol`. */
export type IteratorLike = typeof globalThis extends {
  Symbol: { iterator: infer K extends symbol };
}
  ? Record<"next" | K, any>
  : never;

/** A Promise. */
export type Thenable = { then: any; catch: any };

/** Lets a literal's method use `this`, as in `size({ a: 1, m() { return this.a; } })`. */
export type OtherObject = { [key: string]: any } & ThisType<any>;
