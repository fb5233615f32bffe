// The library prints a Proxy as one only if its own class made it.
import { Proxy as PrintableProxy } from "node-inspect-extracted";

const RealProxy = Proxy;
const { revocable } = PrintableProxy as unknown as ProxyConstructor;
const { apply, construct, setPrototypeOf } = Reflect;

type Trap = keyof ProxyHandler<object>;

/** What a Proxy does where its handler has no trap. */
const defaults = Object.getOwnPropertyDescriptors(Reflect);

const proxies = new WeakSet<object>();
const remember = proxies.add.bind(proxies);
export const isProxy = proxies.has.bind(proxies) as (value: unknown) => boolean;

let hasTraps = true;

/** Runs the action while each Proxy passes everything to its target, unseen by the visitor's code. */
export const withoutTraps = <T>(action: () => T): T => {
  const before = hasTraps;
  hasTraps = false;
  try {
    return action();
  } finally {
    hasTraps = before;
  }
};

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
      if (!hasTraps) return undefined;
      const own = handler[trap];
      if (own != null && typeof own !== "function") return own;
      // A stand-in trap learns the key, but the engine then checks its result against the target.
      // A target that is itself a Proxy would see that.
      if (!own && isProxy(target)) return listener(number, trap, false, []);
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
    remember(result.proxy);
    return result;
  };

  RealProxy.revocable = create as typeof revocable;
  const traps: ProxyHandler<ProxyConstructor> = {
    construct: (_, args) => create(args[0], args[1]).proxy,
  };
  globalThis.Proxy = new RealProxy(RealProxy, Object.setPrototypeOf(traps, null));
};
