const globals = [
  "ArrayBuffer",
  "BigInt",
  "DataView",
  "FinalizationRegistry",
  "globalThis",
  "Map",
  "Promise",
  "Reflect",
  "Set",
  "SharedArrayBuffer",
  "Symbol",
  "WeakMap",
  "WeakRef",
  "WeakSet",
];

/** For each feature that the suite uses, a program that throws on an engine without it. */
export const probes: Record<string, string> = {
  ...Object.fromEntries(globals.map((name) => [name, `${name};`])),
  "arrow-function": "() => {};",
  "async-functions": "async function f() {}",
  class: "class C {}",
  "class-fields-private": "class C { #a; }",
  "class-methods-private": "class C { #a() {} }",
  "class-static-fields-private": "class C { static #a; }",
  "class-static-methods-private": "class C { static #a() {} }",
  "class-fields-public": "class C { a; }",
  "class-static-fields-public": "class C { static a; }",
  const: "const a = 1; for (const b in {});",
  // XS has a createRealm, but it returns the current realm.
  "cross-realm": "assert.notSameValue($262.createRealm().global.eval('Object'), Object);",
  detachArrayBuffer: `var buffer = new ArrayBuffer(1);
    $262.detachArrayBuffer(buffer);
    assert.throws(TypeError, function () { new DataView(buffer); });`,
  generators: "function* g() {}",
  // test262 counts this as resizable-arraybuffer, but an engine may have only that.
  "growable SharedArrayBuffer": "new SharedArrayBuffer(0, { maxByteLength: 1 }).grow(1);",
  // Some hosts put an ordinary function here.
  IsHTMLDDA: "assert($262.IsHTMLDDA == null && $262.IsHTMLDDA !== undefined);",
  let: "let a;",
  module: 'import * as self from "./module.js";',
  "object-rest": "var { ...rest } = {};",
  "object-spread": "({ ...{} });",
  // Duktape has a Proxy, but not this trap.
  Proxy: `assert.throws(Test262Error, function () {
    var handler = { getOwnPropertyDescriptor: function () { throw new Test262Error(); } };
    Object.getOwnPropertyDescriptor(new Proxy({}, handler), "a");
  });`,
  // Duktape has a Reflect.construct, but not its third parameter.
  "Reflect.construct": "Reflect.construct(function () {}, [], Object);",
  "resizable-arraybuffer": "new ArrayBuffer(0, { maxByteLength: 1 }).resize(1);",
  "Symbol.iterator": "[][Symbol.iterator]();",
  "Symbol.species": "assert.sameValue(Array[Symbol.species], Array);",
  "Symbol.toPrimitive": "assert.sameValue(typeof Symbol.toPrimitive, 'symbol');",
  "Symbol.toStringTag": "assert.sameValue(typeof Symbol.toStringTag, 'symbol');",
  template: "``;",
  TypedArray: "Object.getPrototypeOf(Int8Array).prototype.fill.call(new Int8Array(1), 0);",
};
