// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: |
    What the other keyCount files share: the call sites at which they check a method that counts
    keys, and the keys that they try.
defines: [keyCountChecks, keysToTry]
features: [Symbol]
---*/

/**
 * @param {string} method The name of the method on Object.
 * @param {0 | true} resultForNone What it returns for an object without keys.
 */
function keyCountChecks(method, resultForNone) {
  var call = "Object." + method + "(o)";

  function resultFor(count) {
    return resultForNone === 0 ? count : count === 0;
  }

  // Makes a function, in whose body ASK stands for the call. An engine specializes a call for the
  // objects that it meets there, and gives up after a few. So each hot case is compiled anew, with a
  // number that keeps it out of any cache of source text.
  function compile(parameters, body) {
    return Function(parameters, body.split("ASK").join(call) + "//" + keyCountChecks.compiled++);
  }

  function fail(result, expected, history) {
    assert.sameValue(result, expected, history + ": " + call);
  }

  // A check with a call site of its own, which makes so many `calls` on the first object it gets.
  // `history` is converted to a string only for the message of a failure.
  function newSite(calls) {
    var ask = compile(
      "o, expected, calls",
      "do var result = ASK; while (result === expected && --calls); return result;"
    );
    return function (obj, count, history) {
      var expected = resultFor(count);
      var result = ask(obj, expected, calls);
      calls = 1;
      if (!Object.is(result, expected)) fail(result, expected, history);
    };
  }

  var sharedSite = newSite(1);

  // The shared site soon gives up. A warm one has had enough calls for an inline cache.
  function siteFor(warm) {
    return warm ? newSite(30) : sharedSite;
  }

  return { resultFor: resultFor, compile: compile, fail: fail, newSite: newSite, siteFor: siteFor };
}

keyCountChecks.compiled = 0;

/** A name, a Symbol, some integers, and the keys that a kind of object treats specially. */
function keysToTry(kind) {
  // Three array indices, the last of them the greatest, and two integers that are not indices.
  var integerKeys = kind.integerKeys || ["0", "7", "4294967294", "4294967295", "4294967296"];
  return ["a", Symbol("a")].concat(integerKeys, kind.specialKeys || []);
}
