const $TypeError = TypeError;

// What ToObject throws, so that both builds give the same advice.
export const nullishError = (value: unknown): TypeError =>
  new $TypeError(`Cannot count the keys of ${value}. To treat it as empty, pass value ?? {}`);
