// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: |
    Checks a method that counts keys on objects that were just made, in each way of making one. An
    engine fills a new object's storage by other code than it edits it with.
    Needs keyCountChecks.js and keyCountWalker.js.
defines: [keyCountBirths]
features: [Symbol]
---*/

/**
 * A birth is an expression that makes an object from a list of keys.
 *
 * @param {string} method The name of the method on Object.
 * @param {0 | true} resultForNone What it returns for an object without keys.
 * @returns {object} The checks to choose from, and the births that this engine lacks.
 */
function keyCountBirths(method, resultForNone) {
  var checks = keyCountChecks(method, resultForNone);
  var walker = keyCountWalker(method, resultForNone, "births", {});
  var Walk = walker.Walk;

  // What stands between << and >> is repeated for each key K, whose place in the list is I. N is the
  // length of the list, V is a value, and TEXT is a String that holds OBJECT as JSON.
  var abbreviations = { OBJECT: "{ <<K: V, >>}", ARRAY: "[<<V, >>]", HOLEY: "[<<V, , >>]" };

  var objects = [
    "OBJECT",
    "{ <<[K]: V, >>}",
    "{ <<K: V, >>[Symbol()]: V, <<K: V, >>}",
    "{ __proto__: null, <<K: V, >>}",
    "{ <<K() {}, >>}",
    "{ <<get K() {}, set K(x) {}, >>}",
    "{ <<K: V, get K() {}, >>}",
    "{ <<set K(x) {}, K: V, >>}",
    "[{ inner: OBJECT }][0].inner",
    "eval('(' + TEXT + ')')",

    "JSON.parse(TEXT)",
    "JSON.parse(TEXT, function (key, value) { return value; })",
    "JSON.parse(TEXT, function (key, value) { if (key.length !== 1) return value; })",
    "JSON.parse(TEXT, function () { return this; })",
    // A parser may guess a shape from the object before, and has other code for escapes and UTF-16.
    "JSON.parse('[' + [TEXT, TEXT] + ']')[1]",
    "JSON.parse('[{ \"a\": 1, \"b\": 2 },' + TEXT + ']')[1]",
    "JSON.parse(TEXT.replace(/\"(\\d)/g, '\"\\\\u003$1'))",
    "JSON.parse('[\"\\u0100\",' + TEXT + ']')[1]",
    "JSON.parse('{ \"__proto__\": ' + TEXT + '}')",

    "Object.fromEntries([<<[K, V], >>])",
    "Object.fromEntries(new Map([[Symbol(), V], <<[K, V], >>]))",
    "Object.groupBy([<<K, >>], String)",
    "Object.create(null, { <<K: { value: V, enumerable: true, configurable: true }, >>})",
    "Object.create({}, { <<K: { get: Object, enumerable: I % 2, configurable: true }, >>})",
    "Object.getOwnPropertyDescriptors(OBJECT)",
    "Object.assign({}, OBJECT)",
    "Object.assign({ a: V, 0: V }, JSON.parse(TEXT), HOLEY)",
    "Object.assign(Object.create(null), Object.freeze(OBJECT))",
    "structuredClone(OBJECT)",

    "{ ...OBJECT }",
    "{ ...JSON.parse(TEXT) }",
    "{ a: V, 0: V, ...OBJECT, ...OBJECT }",
    "{ __proto__: null, ...OBJECT, [Symbol()]: V }",
    "{ ...Object.defineProperty({ [Symbol()]: V, <<K: V, >>}, 'a', { enumerable: false }) }",
    "{ ...Object.seal(OBJECT) }",
    "{ ...new Proxy(OBJECT, {}) }",
    "{ ...new (class { #a; <<K = V; >>})() }",
    "{ ...HOLEY }",
    "{ ...'<<x>>', ...new Uint8Array(2) }",
    "(({ ...rest }) => rest)(OBJECT)",
    "(({ a, 0: first, ...rest }) => rest)(OBJECT)",

    "new function () { <<this[K] = V; >>}()",
    "Reflect.construct(function () { <<this[K] = V; >>}, [], Array)",
    "new (class { <<K = V; >>})()",
    "new (class { <<[K]; >>[Symbol()]; })()",
    "new (class { #a() {} <<#a$I; K = V; >>})()",
    "new (class extends class { <<K; >>} { <<K = V; >>})()",
    "(class { <<K() {} >>}).prototype",
    "(class { <<get [K]() {} set K(x) {} >>}).prototype",
    "Array.of.apply(Object, ARRAY)",
    "Array.from.call(function () {}, HOLEY)",

    "/(?<a>a)<<(?<a$I>b)?>>/.exec('ab').groups",
    "/(?<a>a)<<(?<a$I>b)?>>/d.exec('ab').indices.groups",
    "/(?<a>a)|<<(?<a$I>b)?>>(?<a>c)/.exec('bc').groups",
    "Object.getOwnPropertyDescriptor({ a: V }, 'a')",
    "Object.getOwnPropertyDescriptor({ get a() {} }, 'a')",
    "ARRAY.values().next()",
    "(function* () {})().next()",
    "Proxy.revocable({}, {})",
    "Promise.withResolvers()"
  ];

  var arrays = [
    "ARRAY",
    "HOLEY",
    "[<<, >>]",
    "[<<[V][0], , >>]",
    "[...HOLEY]",
    "[, ...ARRAY, , ...new Set([<<K, >>]), ,]",
    "new Array(N)",
    "new Array(N * 1000)",
    "new Array(N + 1).fill(V, 1)",
    "new Array(<<V, >>V, V)",
    "Array.apply(null, [<<V, , >>V, V])",
    "Array.of(<<V, >>V)",
    "Array.from(HOLEY)",
    "Array.from({ length: N }, Object)",
    "Array.from(new Map([<<[K, V], >>]).keys())",
    "Array.from('<<x>>')",
    "Object.assign([], OBJECT)",
    "new (class extends Array { <<K = V; >>})(N)",
    "(class extends Array {}).from(ARRAY).concat(HOLEY)",
    "((...rest) => rest)(...HOLEY)",
    "(([, ...rest]) => rest)(HOLEY)",
    "new Proxy(Object, { apply: (target, receiver, list) => list })(...ARRAY)",

    "ARRAY.slice()",
    "HOLEY.slice(1)",
    "[].slice.call({ length: 9, <<K: V, >>})",
    "(function (a) { delete arguments[1]; return [].slice.call(arguments); })(<<V, >>V)",
    "HOLEY.splice(1, N)",
    "ARRAY.concat(HOLEY, 0.5, new Array(2))",
    "HOLEY.concat(Object.assign([], { 3000: V }))",
    "[].concat({ [Symbol.isConcatSpreadable]: true, length: 9, <<K: V, >>})",
    "HOLEY.map(Object)",
    "HOLEY.filter(function (value, index) { return index % 4; })",
    "[HOLEY, , [HOLEY]].flat(2)",
    "HOLEY.flatMap(function (value) { return [, value]; })",
    "HOLEY.toReversed()",
    "HOLEY.toSorted()",
    "HOLEY.toSpliced(1, 1, V, V)",
    "[, <<V, , >>].with(0, V)",
    "ARRAY.values().toArray()",

    "JSON.parse(JSON.stringify(ARRAY))",
    "JSON.parse(JSON.stringify(ARRAY), function (key, value) { if (key !== '0') return value; })",
    "structuredClone(Object.assign(HOLEY, { a: V }))",
    "Object.values(OBJECT)",
    "Object.entries(OBJECT)",
    "Object.getOwnPropertyNames(OBJECT)",
    "Object.keys(OBJECT)",
    "Reflect.ownKeys(OBJECT)",
    "new AggregateError(HOLEY).errors",
    "'<<x>>'.split('')",
    "'<<x,>>'.split(',')",
    "'<<x,>>'.split(/(,)(y)?/)",
    "'x<<x>>'.match(/x/g)",
    "/a<<(b)?>>/.exec('ab')",
    "/a<<(b)?>>/d.exec('ab')",
    "/a<<(b)?>>/d.exec('ab').indices",
    "'ab'.matchAll(/a<<(b)?>>/g).next().value",
    "((strings) => strings)`<<${V}>>`",
    "((strings) => strings.raw)`<<${V}>>`"
  ];

  // These start no walks here. Each has a kind with walks of its own.
  var others = [
    "(function () { return arguments; }).apply(null, ARRAY)",
    "(function (<<a$I, >>last) { return arguments; })(V)",
    "(function (a, b) { return arguments; })(<<V, >>V)",
    "(function (a, a) { return arguments; }).apply(null, HOLEY)",
    "(function (a, b) { (function () { a = b; })(); return arguments; }).apply(null, ARRAY)",
    "(function (a, b) { return eval('arguments'); }).apply(null, ARRAY)",
    "(function (a) { with ({}) return arguments; }).apply(null, ARRAY)",
    "(function (a) { return (() => arguments)(); })(...HOLEY)",
    "(function (a) { return arguments; }).bind(null, V).apply(null, ARRAY)",
    "new function (a) { return arguments; }(<<V, >>V)",
    "(function* (a) { yield arguments; })(...ARRAY).next().value",
    "(function (a) { 'use strict'; return arguments; }).apply(null, ARRAY)",
    "(function (a) { 'use strict'; return arguments; })(<<V, >>V)",
    "(function (a = 1) { return arguments; })(...ARRAY)",
    "(function (a, ...rest) { return arguments; })(...HOLEY)",

    "class { <<static K = V; >>}",
    "class { <<static K() {} >>}",
    "class { <<static get K() {} static [K] = V; >>}",
    "class { static #a() {} <<static #a$I; static K; >>field; }",
    "class extends Array { static { <<this[K] = V; >>} }",
    "Object.assign(function () {}, OBJECT).bind()",
    "new (class extends Function { <<K = V; >>})()",
    "new (class extends Error { <<K = V; >>})('x', { cause: V })",
    "new (class extends RegExp { <<K = V; >>})('x')",
    "new (class extends Map { <<K = V; >>})([<<[K, V], >>])",
    "(function () { try { null.a; } catch (error) { return error; } })()",
    "Object('<<x>>')",
    "new Uint8Array(ARRAY)",
    "Float64Array.from(HOLEY).subarray(1)",
    "new Int16Array(N).filter(function (value, index) { return index % 2; })"
  ];

  // Both as JSON and as source text.
  var values = ["1", "0.5", '"x"', "{}"];

  function numbered(count, keyAt) {
    var keys = [];
    while (keys.length < count) keys.push(keyAt(keys.length));
    return keys;
  }

  function nameAt(index) {
    return "k" + index;
  }

  function mixedAt(index) {
    return [nameAt(index), index, index * 1000, nameAt(index - 3)][index % 4];
  }

  var shortLists = [[], ["a", "a", 0, "0", 1], [404, "default", 404]];
  var longLists = [
    numbered(130, nameAt).concat("k0"),
    numbered(130, Number).concat("a", 0),
    numbered(200, mixedAt)
  ];

  // On some engines, this is too long for the arguments of a call or the groups of a RegExp.
  var longestList = numbered(1030, nameAt).concat(0, 5000, "k0");

  // Some keys from the groups that the walks use, perhaps with one of them twice.
  function anyList() {
    var keys = walker.draw(walker.keyGroups, 1 + walker.below(6)).map(function (group) {
      return walker.oneOf(group.keys);
    });
    if (walker.happens(2)) keys.push(walker.oneOf(keys));
    return keys.filter(function (key) {
      return typeof key !== "symbol";
    });
  }

  function quote(text) {
    return JSON.stringify(String(text));
  }

  function sourceOf(birth, keys) {
    var value = walker.oneOf(values);
    var members = keys.map(function (key) {
      return quote(key) + ":" + value;
    });
    return birth
      .replace(/\b(OBJECT|ARRAY|HOLEY)\b/g, function (name) {
        return abbreviations[name];
      })
      .replace(/\bV\b/g, value)
      .replace(/\bN\b/g, keys.length)
      .replace(/<<(.+?)>>/g, function (_, part) {
        var parts = keys.map(function (key, index) {
          var literal = typeof key === "number" && key >= 0 ? key : quote(key);
          return part.replace(/\bI\b/g, index).split("K").join(literal);
        });
        return parts.join("");
      })
      .split("TEXT")
      .join(quote("{" + members.join() + "}"));
  }

  function subjectOf(birth, keys) {
    return walker.setUp({ source: sourceOf(birth, keys) });
  }

  // A birth that throws for the simplest list needs syntax or a function that the engine lacks.
  var lacking = [];
  function isSupported(birth) {
    try {
      return subjectOf(birth, ["a"]).create();
    } catch (error) {
      lacking.push(birth);
      return false;
    }
  }

  var walkable = objects.concat(arrays).filter(isSupported);
  var births = walkable.concat(others.filter(isSupported));

  // To list an object's keys may repair its storage, so the count comes from a second object. The
  // third may be a copy of what the engine kept from the first two.
  function start(subject) {
    var first = new Walk(subject);
    var count = walker.countedKeys(subject.create()).length;
    first.check(count);
    return new Walk(subject).check(count);
  }

  // An error of one shows in a Boolean result only once the keys are gone.
  function finish(walk) {
    var keys = walker.countedKeys(walk.obj);
    while (keys.length > 2) walk.apply(walker.keyEdits.remove, keys.pop());
    walk.clear(keys, walker.keyEdits.remove).apply(walker.keyEdits.assign, 1).check();
  }

  function tryLists(birth, lists) {
    lists.forEach(function (keys) {
      finish(start(subjectOf(birth, keys)));
    });
  }

  return {
    lacking: lacking,

    /** Each birth, on short, long and random lists, and with each thing that is not counted. */
    checkEach: function () {
      births.forEach(function (birth) {
        tryLists(birth, shortLists.concat(longLists, [anyList(), anyList(), anyList()]));
        if (objects.indexOf(birth) >= 0 && !/exec/.test(birth))
          start(subjectOf(birth, longestList));
        start(subjectOf(birth, shortLists[1])).crowd(0);
      });
    },

    /** An event may change how a realm stores the objects that it has, and those made later. */
    checkAround: function (event) {
      var earlier = births.map(function (birth) {
        return start(subjectOf(birth, shortLists[1]));
      });
      event();
      earlier.forEach(function (walk) {
        walk.steps.push("the event");
        finish(walk.check());
      });
      births.forEach(function (birth) {
        tryLists(birth, shortLists.concat([anyList()]));
      });
    },

    /** Compiled code makes objects by itself, or does without those that it can see through. */
    checkHot: function () {
      births.forEach(function (birth) {
        var subject = subjectOf(birth, shortLists[2]);
        var expected = checks.resultFor(walker.countedKeys(subject.create()).length);
        var run = checks.compile("", "var o = " + subject.source + "; return ASK;");
        // An engine makes a class in its runtime, however hot the code is.
        for (var left = /class|eval|Clone/.test(birth) ? 20 : 1000; left > 0; left--) {
          var result = run();
          if (result !== expected) checks.fail(result, expected, "Hot code, o = " + subject.source);
        }
      });
    },

    /** Random walks that start from the births of ordinary objects and arrays. */
    checkWalks: function () {
      walkable.forEach(function (birth) {
        [shortLists[2], anyList()].forEach(function (keys) {
          new Walk(subjectOf(birth, keys)).wander(14, keys);
        });
      });
    }
  };
}
