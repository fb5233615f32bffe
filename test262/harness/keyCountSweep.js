// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: |
    Checks a method that counts keys on one kind of object: with each kind of key, in each state,
    before and after each change, and at call sites that are hot. Needs keyCountChecks.js.
defines: [keyCountSweep]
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
 * @param {object} [otherGlobal] The global object of another realm, in which to make the objects.
 */
function keyCountSweep(method, resultForNone, kind, otherGlobal) {
  var checks = keyCountChecks(method, resultForNone);
  var sharedSite = checks.siteFor(false);

  // Some hosts take far longer to read a global than a local variable.
  var Object = {}.constructor;
  var String = "".constructor;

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

  var allKeys = keysToTry(kind);

  var inheritable = Object.create(null);
  allKeys.forEach(function (key) {
    inheritable[key] = 1;
  });

  // An object, the keys that it should count, and its history: the message of a failure.
  function Model(subject, site, history) {
    this.site = site;
    this.obj = subject.create();
    this.keys = subject.keys.slice();
    this.history = (history || "") + "o = " + subject.source;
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
    var history = "o = " + subject.source + "; every key made " + state.name;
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
        var site = checks.siteFor(!otherGlobal);
        subject.levels.forEach(function (level) {
          checkAlone(subject, key, state, level, level === "extensible" ? site : sharedSite);
        });
      });
    });
  }

  // A site that has met only one object meets another value, which may have the same shape.
  function checkReplaced(subject, other) {
    var model = new Model(subject, checks.siteFor(true)).check();
    new Model(other, model.site, model.history + "; replaced by ").check();
  }

  // Asks one object until the call may be optimized or its answer kept, then changes the object.
  function checkHot(subject, calls) {
    function start(calls) {
      return new Model(subject, checks.newSite(calls), "After " + calls + " calls on ").check();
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
    var run = checks.compile(
      "o, before, after, fail",
      "for (var i = 0; i < 20000; i++) {" +
        (add + "; var result = ASK; if (result !== after) return fail(result, after, i);") +
        (remove + "; result = ASK; if (result !== before) return fail(result, before, i);") +
        "}"
    );
    var count = subject.keys.length;
    function fail(result, expected, round) {
      var loop = "a loop on o = " + subject.source + " with " + add + "; " + remove;
      checks.fail(result, expected, "Round " + round + " of " + loop);
    }
    run(subject.create(), checks.resultFor(count), checks.resultFor(count + 1), fail);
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

  kind.subjects.forEach(function (subject) {
    otherValues.forEach(function (other) {
      checkReplaced(subject, other);
    });
    (subject.loops || []).forEach(function (pair) {
      checkLoop(subject, pair[0], pair[1]);
    });
  });
}
