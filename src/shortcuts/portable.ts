// The shortcuts for any engine. No program can observe them.
const { getOwnPropertyDescriptor } = Object;
const isView = typeof ArrayBuffer !== "undefined" && ArrayBuffer.isView;

// Not propertyIsEnumerable, which runs a getter when it asks the global object of a vm context.
export const isEnumerable = (O: {}, key: string | number): boolean => {
  const descriptor = getOwnPropertyDescriptor(O, key);
  return descriptor ? descriptor.enumerable! : false;
};

// The wrapper of a String is new, so it has a key for each code unit and no other.
export const hasKeyPerIndex = (O: {}): O is string => typeof O === "string";

// False means only that the steps must run. A view is no Proxy, so no code sees it being asked.
export const hasKnownKey = (O: {}): boolean =>
  hasKeyPerIndex(O) ? O !== "" : isView && isView(O) && isEnumerable(O, 0);

// Asking about one key would show in a Proxy, which only Node can recognise.
export const rememberKeys = (_obj: object, _keyList: string[]): void => {};
