/** The types of both methods. Their overloads let an editor mark a call on a collection. */
export interface Methods {
  /**
   * Counts the own enumerable string keys of a value: exactly `Object.keys(obj).length`.
   *
   * The entries of a Map or Set are not keys, so a filled one has size 0. Use `map.size`.
   *
   * @throws {TypeError} If `obj` is `null` or `undefined`.
   */
  size(obj: Plain): number;
  /** @deprecated Entries are not keys. Write `[...form].length` for FormData or Headers. */
  size(obj: Form): number;
  /** @deprecated Entries are not keys. Write `map.size` for a Map or Set. */
  size(obj: Collection): number;
  /** @deprecated Entries are not keys, and those of a WeakMap or WeakSet cannot be counted. */
  size(obj: WeakCollection): number;
  /** @deprecated An iterator's values are not keys. Write `[...iterator].length`. */
  size(obj: IteratorLike): number;
  /** @deprecated A Promise's value is not a key. Write `await` before it. */
  size(obj: Thenable): number;
  size(obj: OtherObject): number;
  size(obj: {}): number;

  /**
   * Tells whether a value has no own enumerable string keys: exactly `Object.keys(obj).length === 0`.
   *
   * The entries of a Map or Set are not keys, so a filled one is empty. Use `map.size === 0`.
   *
   * @throws {TypeError} If `obj` is `null` or `undefined`.
   */
  isEmpty(obj: Plain): boolean;
  /** @deprecated Entries are not keys. Write `[...form].length === 0` for FormData or Headers. */
  isEmpty(obj: Form): boolean;
  /** @deprecated Entries are not keys. Write `map.size === 0` for a Map or Set. */
  isEmpty(obj: Collection): boolean;
  /** @deprecated Entries are not keys, and those of a WeakMap or WeakSet cannot be counted. */
  isEmpty(obj: WeakCollection): boolean;
  /** @deprecated An iterator's values are not keys. Write `[...iterator].length === 0`. */
  isEmpty(obj: IteratorLike): boolean;
  /** @deprecated A Promise's value is not a key. Write `await` before it. */
  isEmpty(obj: Thenable): boolean;
  isEmpty(obj: OtherObject): boolean;
  isEmpty(obj: {}): boolean;
}

// To choose an overload, TypeScript compares the argument with each one. If that reads the type of
// a member whose own code makes the call, the program does not compile. So every member here is
// `any`, which from TypeScript 5.9 is matched by its name alone. Older versions read it only if the
// argument has all the names. No parameter is a union, which would read every member.

/**
 * A plain object or `any`, which must not match the types below. A class or an interface does not
 * fit an index signature. No member has such a key, so none is read.
 */
type Plain = { [key: `object-size:${string}`]: any };

/** FormData, Headers or URLSearchParams. */
type Form = { has: any; forEach: any; append: any };

/** A Map or a Set. */
type Collection = { has: any; forEach: any; size: any };

/** A WeakMap or a WeakSet. The Symbol tells it from data such as `{ has: true, delete: false }`. */
type WeakCollection = WithSymbol<"has" | "delete", "toStringTag">;

/** An iterator, such as `map.keys()`. */
type IteratorLike = WithSymbol<"next", "iterator">;

/** A Promise. */
type Thenable = WithSymbol<"then" | "catch", "toStringTag">;

/** Has these names, and a well-known Symbol. A project with only the ES5 library has no `Symbol`. */
type WithSymbol<Names extends string, WellKnown extends string> = typeof globalThis extends {
  Symbol: Record<WellKnown, infer Key extends symbol>;
}
  ? Record<Names | Key, any>
  : never;

/** Lets a literal's method use `this`, as in `size({ a: 1, m() { return this.a; } })`. */
type OtherObject = { [key: string]: any } & ThisType<any>;
