// What a script needs to run alike on the shells of the three large engines.

export const hostObjects = {
  spidermonkey: `var $262 = {
    detachArrayBuffer,
    createRealm() {
      var global = newGlobal({ sameCompartmentAs: globalThis });
      return { global, evalScript: global.evaluate };
    },
  };`,
  v8: `var $262 = {
    detachArrayBuffer: (buffer) => %ArrayBufferDetach(buffer),
    createRealm() {
      var id = Realm.createAllowCrossRealmAccess();
      return { global: Realm.global(id), evalScript: (text) => Realm.eval(id, text) };
    },
  };`,
  jsc: "",
};

export const commonFlags = {
  spidermonkey: ["--no-threads"],
  v8: ["--allow-natives-syntax", "--expose-gc"],
  jsc: ["--useDollarVM=1", "--useConcurrentJIT=0"],
};
