const { Proxy: RealProxy, Reflect: RealReflect } = globalThis;
const { revocable } = RealProxy;
const { apply, construct, setPrototypeOf } = RealReflect;
const { get, set } = WeakMap.prototype;

type Trap = keyof ProxyHandler<object>;

/** What a Proxy does where its handler has no trap. */
const defaults = Object.getOwnPropertyDescriptors(RealReflect);

const targets = new WeakMap<object, object>();

/** The target of a watched Proxy, and undefined for any other value. */
export const targetOf = (value: unknown): object | undefined => apply(get, targets, [value]);

/** `handled` is false where the handler has no such trap. `args` starts with the target. */
type Listener = (proxy: number, trap: Trap, handled: boolean, args: unknown[]) => void;

/** Makes each Proxy that is created from now on report its traps. */
export const watchProxies = (listener: Listener): void => {
  let made = 0;

  const watched = (target: object, handler: ProxyHandler<object>): ProxyHandler<object> => {
    // For the engine's own error, where an argument is no object.
    construct(RealProxy, [target, handler]);
    const number = ++made;
    const lookUp = (_: object, trap: Trap): unknown => {
      const own = handler[trap];
      if (own != null && typeof own !== "function") return own;
      // A stand-in trap learns the key, but the engine then checks its result against the target.
      // A target that is itself a Proxy would see that.
      if (!own && targetOf(target)) return listener(number, trap, false, []);
      return (...args: unknown[]): unknown => {
        listener(number, trap, !!own, args);
        const result = apply(own ?? defaults[trap].value!, handler, args);
        // The engine reads a descriptor back, with any `get` that it would inherit.
        if (!own && trap === "getOwnPropertyDescriptor" && result) setPrototypeOf(result, null);
        return result;
      };
    };
    return new RealProxy({}, { get: lookUp });
  };

  const create = (target: object, handler: object): ReturnType<typeof revocable<object>> => {
    const result = revocable(target, watched(target, handler));
    apply(set, targets, [result.proxy, target]);
    return result;
  };

  RealProxy.revocable = create as typeof revocable;
  const traps: ProxyHandler<ProxyConstructor> = {
    construct: (_, args) => create(args[0], args[1]).proxy,
  };
  globalThis.Proxy = new RealProxy(RealProxy, Object.setPrototypeOf(traps, null));
};
