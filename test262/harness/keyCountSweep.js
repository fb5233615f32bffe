// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: |
    Checks a method that counts keys on one kind of object: with each kind of key, in each state,
    before and after each change, at call sites that are hot, and along seeded random walks.
defines: [keyCountSweep, keyCountWalks]
features: [Symbol]
---*/

/**
 * @param {string} method The name of the method on Object.
 * @param {0 | true} resultForNone What it returns for an object without keys.
 * @param {object} kind
 * @param {object[]} kind.subjects The objects to try. Each has:
 *   - source: an expression that makes the object.
 *   - keys: the keys that it counts at first.
 *   - levels: the integrity levels that it can take, if not all three.
 *   - changes: changes of its own, each with a `name`, a function to `run` on the object, and the
 *     `keys` that this adds (true) and removes (false).
 *   - prepare: such a change, to make before anything else.
 *   - loops: pairs of statements for a hot loop. The first adds a key to `o`, the second removes it.
 * @param {(string | symbol)[]} [kind.specialKeys] The keys that this kind treats specially.
 * @param {string[]} [kind.integerKeys] The keys to try in place of the usual integers.
 * @param {boolean} [kind.thorough] Whether it gets more walks, and up to 1,025 keys in place of 129.
 * @param {object} [otherGlobal] The global object of another realm, in which to make the objects.
 */
function keyCountSweep(method, resultForNone, kind, otherGlobal) {
  function resultFor(count) {
    return resultForNone === 0 ? count : count === 0;
  }

  // An engine specializes a call for the objects that it meets there, and gives up after a few. So
  // each hot case is compiled anew, with a number that keeps it out of any cache of source text.
  var compiled = 0;
  function compile(parameters, body) {
    return Function(
      parameters,
      body.split("ASK").join("Object." + method + "(o)") + "//" + compiled++
    );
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
      if (!Object.is(result, expected)) assert.sameValue(result, expected, history + ".");
    };
  }

  var sharedSite = newSite(1);

  // The shared site soon gives up. A warm one has had enough calls for an inline cache.
  function siteFor(warm) {
    return warm ? newSite(30) : sharedSite;
  }

  function accessor() {
    throw new Test262Error("An accessor was called");
  }

  var absent = { name: "absent" };
  var data = { name: "enumerable data", value: 0, writable: true, enumerable: true };
  var hiddenData = { name: "non-enumerable data", value: 3, writable: true, enumerable: false };
  var states = [
    absent,
    data,
    hiddenData,
    { name: "an enumerable accessor", get: accessor, set: accessor, enumerable: true },
    { name: "a non-enumerable accessor", get: accessor, set: accessor, enumerable: false }
  ];
  states.forEach(function (state) {
    state.configurable = true;
  });

  // Three array indices, the last of them the greatest, and two integers that are not indices.
  var integerKeys = kind.integerKeys || ["0", "7", "4294967294", "4294967295", "4294967296"];
  var allKeys = ["a", Symbol("a")].concat(integerKeys, kind.specialKeys || []);

  var inheritable = Object.create(null);
  allKeys.forEach(function (key) {
    inheritable[key] = 1;
  });

  // An object, the keys that it should count, and its history: the message of a failure.
  function Model(subject, site, history) {
    this.site = site;
    this.obj = subject.create();
    this.keys = subject.keys.slice();
    this.history = (history || "") + subject.source;
    if (subject.prepare) this.change(subject.prepare);
  }

  Model.prototype.expect = function (key, counted) {
    var index = this.keys.indexOf(key);
    if (counted && index < 0) this.keys.push(key);
    if (!counted && index >= 0) this.keys.splice(index, 1);
  };

  Model.prototype.put = function (key, state) {
    if (state === absent) delete this.obj[key];
    else if (state === data && !(key in this.obj)) this.obj[key] = state.value;
    else Object.defineProperty(this.obj, key, state);
    this.expect(key, state.enumerable && typeof key === "string");
    this.history += "; " + String(key) + " made " + state.name;
    return this;
  };

  Model.prototype.restrict = function (level) {
    if (level !== "extensible") Object[level](this.obj);
    this.history += "; " + level;
    return this;
  };

  Model.prototype.inherit = function (prototype) {
    Object.setPrototypeOf(this.obj, prototype);
    this.history += prototype ? "; given a prototype with every key" : "; given no prototype";
    return this;
  };

  Model.prototype.change = function (change) {
    change.run(this.obj);
    for (var key in change.keys) this.expect(key, change.keys[key]);
    this.history += "; " + change.name;
    return this;
  };

  Model.prototype.check = function () {
    this.site(this.obj, this.keys.length, this.history);
    this.history += "; asked";
    return this;
  };

  // Gives a subject the means to make its object, and the keys that the object can change.
  function setUp(subject) {
    subject.create = (otherGlobal ? otherGlobal.Function : Function)(
      "return " + subject.source + ";"
    );
    subject.levels = ["extensible"].concat(
      subject.levels || ["preventExtensions", "seal", "freeze"]
    );
    subject.changes = subject.changes || [];
    subject.freeKeys = allKeys.filter(function (key) {
      var descriptor = Object.getOwnPropertyDescriptor(Object(subject.create()), key);
      return !descriptor || descriptor.configurable;
    });
  }

  // One key in one state at one integrity level: a first call, and a call after each change.
  function checkAlone(subject, key, state, level, site) {
    function start() {
      return new Model(subject, site).put(key, state).restrict(level).check();
    }

    if (level === "seal" || level === "freeze" || (level !== "extensible" && state === absent)) {
      // The key can no longer change.
      start().check();
      return;
    }
    states.forEach(function (next) {
      if (next !== state) start().put(key, next).check();
    });
    subject.changes.forEach(function (change) {
      start().change(change).check();
    });
    if (level === "extensible") start().inherit(inheritable).check().inherit(null).check();
  }

  // Every key in one state, then each in turn as the odd one out, then each integrity level.
  function checkTogether(subject, state) {
    var opposite = state.enumerable ? hiddenData : data;
    var model = new Model(subject, sharedSite);
    subject.freeKeys.forEach(function (key) {
      model.put(key, state);
    });
    var history = subject.source + "; every key made " + state.name;
    subject.freeKeys.forEach(function (key) {
      model.history = history;
      model.put(key, opposite).check().put(key, state);
    });
    model.history = history;
    subject.levels.forEach(function (level) {
      model.restrict(level).check();
    });
  }

  // Each state of each key has a site, which is warm when it meets the other states.
  function checkEach(subject) {
    new Model(subject, sharedSite).check();
    states.forEach(function (state) {
      subject.freeKeys.forEach(function (key) {
        var site = siteFor(!otherGlobal);
        subject.levels.forEach(function (level) {
          checkAlone(subject, key, state, level, level === "extensible" ? site : sharedSite);
        });
      });
    });
  }

  // A site that has met only one object meets another value, which may have the same shape.
  function checkReplaced(subject, other) {
    var model = new Model(subject, siteFor(true)).check();
    new Model(other, model.site, model.history + "; replaced by ").check();
  }

  // Asks one object until the call may be optimized or its answer kept, then changes the object.
  function checkHot(subject, calls) {
    function start(calls) {
      return new Model(subject, newSite(calls), "After " + calls + " calls on one ").check();
    }

    subject.changes.forEach(function (change) {
      start(2000).change(change).check();
    });
    var readOnly = { name: "read-only", writable: false, enumerable: true, configurable: true };
    var model = start(calls);
    var history = model.history;
    subject.changes.forEach(function (change, index) {
      model.change(change).check();
      model.put("a", index % 2 ? absent : data).check();
    });
    subject.freeKeys.forEach(function (key) {
      [readOnly, hiddenData].concat(states, data, absent).forEach(function (state) {
        model.put(key, state).check();
      });
      model.history = history + "; other changes";
    });
    subject.levels.forEach(function (level) {
      model.restrict(level).check();
    });
  }

  // A compiler must not move a call across a change, or out of a loop that makes one. The loop is
  // long, because it has to be running still when another thread has finished compiling it.
  function checkLoop(subject, add, remove) {
    var run = compile(
      "o, before, after",
      "for (var i = 0; i < 20000; i++) {" +
        (add + "; if (ASK !== after) return i;") +
        (remove + "; if (ASK !== before) return i;") +
        "}"
    );
    var count = subject.keys.length;
    assert.sameValue(
      run(subject.create(), resultFor(count), resultFor(count + 1)),
      undefined,
      "The round with a wrong result, in a loop on " + subject.source + ": " + add + "; " + remove
    );
  }

  var otherValues = [
    { source: "''", keys: [] },
    { source: "'ab'", keys: ["0", "1"] },
    { source: "{}", keys: [] },
    { source: "{ a: 1 }", keys: ["a"] },
    { source: "[1]", keys: ["0"] },
    { source: "new Array(2)", keys: [] },
    { source: "new String('a')", keys: ["0"] },
    { source: "new Uint8Array(1)", keys: ["0"] }
  ].concat(kind.subjects);
  if (typeof Proxy === "function") {
    otherValues.push({ source: "new Proxy({ a: 1 }, {})", keys: ["a"] });
  }
  otherValues.forEach(setUp);

  kind.subjects.forEach(checkEach);
  kind.subjects.forEach(function (subject) {
    checkHot(subject, Math.ceil((otherGlobal ? 4000 : 10000) / kind.subjects.length));
  });
  kind.subjects.forEach(function (subject) {
    states.forEach(function (state) {
      if (state !== absent) checkTogether(subject, state);
    });
  });
  if (otherGlobal) return;

  keyCountWalks(kind, allKeys, siteFor);
  kind.subjects.forEach(function (subject) {
    otherValues.forEach(function (other) {
      checkReplaced(subject, other);
    });
    (subject.loops || []).forEach(function (pair) {
      checkLoop(subject, pair[0], pair[1]);
    });
  });
}

/**
 * Takes new objects through random edits, and compares each result with the object's descriptors.
 * A walk draws on only a few keys and edits, so that they meet each other often.
 *
 * @param {object} kind As keyCountSweep has set it up.
 * @param {(string | symbol)[]} allKeys The keys to edit.
 * @param {function} siteFor Gives a check, at a new and warm call site if it is passed true.
 */
function keyCountWalks(kind, allKeys, siteFor) {
  // The Lehmer generator, seeded from the kind, so that every run is the same.
  var seed = kind.subjects[0].source.split("").reduce(function (hash, unit) {
    return (hash * 31 + unit.charCodeAt(0)) % 2147483647;
  }, 1);

  function below(limit) {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  }

  function oneOf(list) {
    return list[below(list.length)];
  }

  function someOf(list, length) {
    var chosen = [];
    while (chosen.length < length) chosen.push(oneOf(list));
    return chosen;
  }

  // An edit is a statement on the object o, with a key k, and a descriptor d or a value v. If it
  // returns an object, the walk goes on with that one.
  function edit(source) {
    return {
      name: source,
      run: Function("o, k, d, v", source),
      isArrayMethod: /\.call/.test(source)
    };
  }

  var define = edit("Object.defineProperty(o, k, d)");
  var assign = edit("o[k] = v");
  var remove = edit("delete o[k]");
  var hide = edit("Object.defineProperty(o, k, { enumerable: false })");
  var keyEdits = [define, assign, remove, remove, hide].concat(
    edit("Object.defineProperty(o, k, { enumerable: true })"),
    edit("Object.defineProperty(o, k, { writable: false })")
  );
  var objectEdits = [
    "Object.setPrototypeOf(o, null)",
    "Object.setPrototypeOf(o, Object.defineProperty({}, k, d))",
    "Object.create(o)[k] = v",
    "Object.assign(o, { a: v, 0: v })",
    "Object.defineProperties(o, { a: d, 0: { enumerable: !d.enumerable, configurable: true } })",
    "for (var key in o) delete o[k]",
    "Object.keys(o).pop()",
    "Object.preventExtensions(o)",
    "Object.seal(o)",
    "Object.freeze(o)",
    "return Object.assign({}, o)"
  ].map(edit);
  // These stop halfway at a read-only or non-configurable element.
  var arrayEdits = [
    "[].push.call(o, v)",
    "[].push.call(o, v, v)",
    "[].pop.call(o)",
    "[].shift.call(o)",
    "[].unshift.call(o, v)",
    "[].splice.call(o, 0, 2)",
    "[].splice.call(o, 1, 1, v, v)",
    "[].reverse.call(o)",
    "[].sort.call(o)",
    "[].fill.call(o, v, 1)",
    "[].copyWithin.call(o, 0, 1)",
    "return [].slice.call(o)",
    "delete o[o.length - 1]",
    "o[1e7] = v",
    "o.length = 0",
    "o.length = 2",
    "o.length >>= 1",
    "o.length += 2",
    "Object.defineProperty(o, 'length', { value: 1, writable: false })"
  ].map(edit);
  var values = [1, 1, 0.5, 0.5, NaN, undefined, "x", {}];

  function accessor() {}

  // Any combination of fields. A key that cannot be deleted hides errors near zero, so is optional.
  function descriptor(configurable) {
    var result = oneOf([
      {},
      { value: oneOf(values) },
      { value: oneOf(values), writable: true },
      { writable: false },
      { get: accessor },
      { get: undefined, set: accessor }
    ]);
    if (below(5)) result.enumerable = !below(2);
    if (configurable || below(5)) result.configurable = configurable || !below(2);
    return result;
  }

  // A Proxy without traps, or one whose handler inherits traps that report the object's keys.
  function proxyOver(obj) {
    var traps = {
      ownKeys: function () {
        return Reflect.ownKeys(obj);
      },
      getOwnPropertyDescriptor: function (_, key) {
        return Object.assign(Object.getOwnPropertyDescriptor(obj, key), { configurable: true });
      }
    };
    return below(2) ? new Proxy(obj, {}) : new Proxy({}, Object.create(traps));
  }
  var hasProxy =
    typeof Proxy === "function" && Object.getOwnPropertyDescriptor(new Proxy([], {}), "length");

  function countedKeys(obj) {
    return Object.getOwnPropertyNames(obj).filter(function (key) {
      return Object.getOwnPropertyDescriptor(obj, key).enumerable;
    });
  }

  function format(value) {
    if (typeof value === "function") return "function () {}";
    if (typeof value === "string") return '"' + value + '"';
    if (Object(value) !== value) return String(value);
    var fields = [];
    for (var name in value) fields.push(name + ": " + format(value[name]));
    return "{" + fields.join(", ") + "}";
  }

  // Makes `length` edits. Halfway and at the end, it removes every key that it can. If `filled` is
  // given, it first adds numbered keys with that prefix until the object has so many.
  function walk(length, filled, prefix) {
    var title = "Walk from seed " + seed;
    var subject = oneOf(kind.subjects);
    var obj = subject.create();
    if (subject.prepare) subject.prepare.run(obj);
    var proxy = hasProxy && !below(6) && proxyOver(obj);
    var warm = !below(filled > 64 ? 12 : 6);
    var steps = [];
    var checks = 0;
    var site;

    steps.toString = function () {
      var last = steps.slice(-24).map(function (step) {
        if (typeof step === "string") return step;
        return step.edit.name.replace(/\b[kdv]\b/g, function (name) {
          return format(step[name]);
        });
      });
      return (
        title + " on " + subject.source + (steps.length > 24 ? "; ...; " : "; ") + last.join("; ")
      );
    };

    function check() {
      if (checks++ % 4 === 0) site = siteFor(warm);
      var count = countedKeys(obj).length;
      steps.push("asked");
      site(obj, count, steps);
      if (!proxy) return;
      steps.push("asked a Proxy over it");
      site(proxy, count, steps);
    }

    function apply(edit, key, d) {
      var step = { edit: edit, k: key, d: d, v: oneOf(values) };
      // An array method would take minutes where the length is in the billions.
      if (edit.isArrayMethod && obj.length > 5000) return;
      steps.push(step);
      try {
        var copy = edit.run(obj, key, d, step.v);
        if (copy) proxy = false;
        obj = copy || obj;
      } catch (error) {
        // An edit may be refused, or stop halfway. The result must fit whatever is left.
        steps.push("that threw " + error.name);
      }
    }

    function removeAll(keys, edit) {
      var stride = oneOf([0, -1, 7]);
      for (var index = 0; keys.length > 0; index += stride) {
        apply(edit, keys.splice(stride < 0 ? -1 : index % keys.length, 1)[0]);
        var left = keys.length;
        if (left < 4 || (left & (left - 1)) === 0 || (left & (left + 1)) === 0) check();
      }
    }

    var configurable = below(3) > 0;
    var asArray = "length" in obj && below(2) === 0;
    var pool = ["0", "0", "1", "2", "a"];
    if (!asArray || !below(4)) pool = pool.concat("b", allKeys, Object.getOwnPropertyNames(obj));
    var keys = someOf(pool, oneOf([1, 1, 2, 2, 3, 6]));
    var edits = [define].concat(
      someOf(keyEdits, 3),
      someOf(objectEdits, below(3)),
      someOf(subject.changes, subject.changes.length && below(5)),
      someOf(arrayEdits, asArray ? 2 + below(6) : 0)
    );

    if (filled) {
      var filler = below(4) ? assign : define;
      var d = descriptor(true);
      for (var i = countedKeys(obj).length; i < filled; i++) apply(filler, prefix + i, d);
      check();
      // The storage may change form at one of the next keys, so the first is unlike the rest.
      var odd = Object.assign(descriptor(true), { enumerable: filler === define && !d.enumerable });
      [prefix + i, oneOf([prefix + (i + 1), Symbol("b")])].forEach(function (key) {
        apply(define, key, odd);
        keys.push(key, prefix + below(filled));
        check();
        odd = descriptor(true);
      });
    } else if (below(3) === 0) {
      keys.forEach(function (key) {
        apply(assign, key);
      });
      check();
    }

    // Some walks make several edits between two calls.
    var gap = oneOf([1, 1, 1, 3]);
    for (var half = 0; half < 2; half++) {
      for (var made = 0; made < length / 2; made++) {
        apply(oneOf(edits), oneOf(keys), descriptor(configurable));
        if (!below(gap)) check();
      }
      // Near zero, an error of one shows even in a Boolean result.
      removeAll(countedKeys(obj), oneOf([remove, remove, remove, hide]));
    }
    removeAll(Object.getOwnPropertyNames(obj).concat(Object.getOwnPropertySymbols(obj)), remove);
    apply(assign, oneOf(keys));
    check();
  }

  for (var round = 0; round < (kind.thorough ? 400 : 64); round++) walk(round % 24 ? 14 : 100);

  // Nine cases for each power: one key fewer, as many or one more, as names, dense indices or
  // sparse indices. To save time, most kinds and the greatest powers get a sample.
  for (var power = 8; power <= (kind.thorough ? 1024 : 128); power *= 2) {
    var stride = kind.thorough ? (power > 256 ? 4 : 1) : 9;
    for (var index = below(stride); index < 9; index += stride) {
      walk(12, power - 1 + (index % 3), ["k", "", "1000"][Math.floor(index / 3)]);
    }
  }
}
