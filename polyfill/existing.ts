// What `Object` has under a name now. A descriptor, so that a getter there never runs.
export const existing = (name: string): PropertyDescriptor | undefined =>
  Object.getOwnPropertyDescriptor(Object, name);

// A function written with `function` has one, and a built-in method does not.
export const hasPrototype = (method: Function): boolean =>
  !!Object.getOwnPropertyDescriptor(method, "prototype");
