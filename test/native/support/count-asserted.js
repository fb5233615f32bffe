// Runs on a patched engine. It runs test262's own tests, each in a new realm, only for the objects
// that they make. Stand-ins for the harness count what they are given both ways, and assert nothing
// else. The runner defines `files` and `$262`.
const totals = { finished: 0, objects: 0, wrong: [] };
const proxies = new WeakSet();
let file;

/** A Proxy's traps may answer differently each time. */
const count = (value) => {
  if (Object(value) !== value || proxies.has(value)) return;
  totals.objects++;
  // Object.keys comes last, because it makes the properties that the engine has put off.
  const [isEmpty, size, { length }] = [
    Object.isEmpty(value),
    Object.size(value),
    Object.keys(value),
  ];
  if (size !== length || isEmpty !== (length === 0)) {
    totals.wrong.push(`${file}: size ${size} and isEmpty ${isEmpty}, for ${length} keys`);
  }
};

const countAll = (...values) => (values.forEach(count), true);
const countingAll = (names) => Object.fromEntries(names.split(" ").map((name) => [name, countAll]));

const throws = (_, run) => {
  try {
    run();
  } catch (error) {
    count(error);
  }
};

const harness = {
  assert: Object.assign((...values) => countAll(...values), {
    ...countingAll("sameValue notSameValue compareArray deepEqual"),
    throws,
    throwsAsync: throws,
  }),
  ...countingAll("compareArray isConstructor verifyProperty verifyEqualTo $DONE reportCompare"),
  ...countingAll("verifyWritable verifyEnumerable verifyConfigurable"),
  ...countingAll("verifyNotWritable verifyNotEnumerable verifyNotConfigurable"),
  asyncTest: (run) => run().catch(count),
  Test262Error: class {},
};

const createRealm = () => {
  const realm = $262.createRealm();
  const { global } = realm;
  const { revocable } = global.Proxy;
  const noted = (proxy) => (proxies.add(proxy), proxy);
  global.Proxy.revocable = (...args) => {
    const made = revocable(...args);
    noted(made.proxy);
    return made;
  };
  global.Proxy = noted(
    new Proxy(global.Proxy, { construct: (it, args) => noted(new it(...args)) }),
  );
  Object.assign(global, harness, { $262: { ...$262, createRealm }, fnGlobalObject: () => global });
  return realm;
};

for (file of files) {
  const realm = createRealm();
  const before = new Set(Object.keys(realm.global));
  try {
    realm.evalScript(read(file));
    totals.finished++;
  } catch {
    // It needs a feature or an include that is not here.
  }
  // Most assertions get a property, and not its object. That is often in a global variable.
  for (const name of Object.keys(realm.global)) {
    if (!before.has(name)) count(Object.getOwnPropertyDescriptor(realm.global, name).value);
  }
}

// After the tests' promises have settled, which takes a few turns each.
(async () => {
  for (let turn = 0; turn < 50; turn++) await undefined;
  print(JSON.stringify(totals));
})();
