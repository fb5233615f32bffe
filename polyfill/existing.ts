// What `Object` has under a name now. A descriptor, so that a getter there never runs.
export const existing = (name: string): PropertyDescriptor | undefined =>
  Object.getOwnPropertyDescriptor(Object, name);
