// Makes both methods true built-ins of every realm that engine262 creates. They are written from
// the spec text on engine262's abstract operations, and share no code with the polyfill.

// engine262 ships no types.
type EngineValue = any;
const engine = require("@engine262/engine262");
const { AbruptCompletion, CreateBuiltinFunction, Descriptor, EnsureCompletion, F, Value } = engine;
const { ToObject, EnumerableOwnPropertyNames: EnumerableOwnProperties } = engine;

/** Object.size ( obj ): spec/index.emu#sec-object.size */
function size([obj = Value.undefined]: EngineValue[]): EngineValue {
  // 1. Let coerced be ? ToObject(obj).
  const coerced = EnsureCompletion(ToObject(obj));
  if (coerced instanceof AbruptCompletion) return coerced;
  // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
  const keyList = EnsureCompletion(EnumerableOwnProperties(coerced.Value, "key"));
  if (keyList instanceof AbruptCompletion) return keyList;
  // 3. Return 𝔽(the number of elements in keyList).
  return F(keyList.Value.length);
}

/** Object.isEmpty ( obj ): spec/index.emu#sec-object.isempty */
function isEmpty([obj = Value.undefined]: EngineValue[]): EngineValue {
  // 1. Let coerced be ? ToObject(obj).
  const coerced = EnsureCompletion(ToObject(obj));
  if (coerced instanceof AbruptCompletion) return coerced;
  // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
  const keyList = EnsureCompletion(EnumerableOwnProperties(coerced.Value, "key"));
  if (keyList instanceof AbruptCompletion) return keyList;
  // 3. If keyList is empty, return true.
  if (keyList.Value.length === 0) return Value.true;
  // 4. Return false.
  return Value.false;
}

const addBuiltins = (realm: EngineValue): void => {
  for (const [name, steps] of Object.entries({ size, isEmpty })) {
    const descriptor = Descriptor({
      Value: CreateBuiltinFunction(steps, 1, Value(name), [], realm),
      Writable: Value.true,
      Enumerable: Value.false,
      Configurable: Value.true,
    });
    realm.Intrinsics["%Object%"].DefineOwnProperty(Value(name), descriptor);
  }
};

engine.ManagedRealm = class extends engine.ManagedRealm {
  constructor(hostDefined: object) {
    super(hostDefined);
    this.scope(() => addBuiltins(this));
  }
};
