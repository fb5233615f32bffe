// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: |
    Checks Object.size or Object.isEmpty on one kind of object, with each kind of key, in each
    state, at each integrity level, before and after each change, and once the call is hot.
defines: [keyCountSweep]
features: [Symbol]
---*/

/**
 * @param {"size" | "isEmpty"} method
 * @param {object} kind
 * @param {object[]} kind.subjects The objects to try. Each has:
 *   - source: an expression that makes the object.
 *   - keys: the keys that it counts at first.
 *   - levels: the integrity levels that it can take, if not all three.
 *   - changes: changes of its own, each with a `name`, a function to `run` on the object, and the
 *     `keys` that this adds (true) and removes (false).
 *   - prepare: such a change, to make before anything else.
 * @param {(string | symbol)[]} [kind.specialKeys] The keys that this kind treats specially.
 * @param {string[]} [kind.integerKeys] The keys to try in place of the usual integers.
 * @param {object} [otherGlobal] The global object of another realm, in which to make the objects.
 */
function keyCountSweep(method, kind, otherGlobal) {
  // Each method is called by name, so that an optimizing compiler can recognize it.
  function ask(obj) {
    return method === "size" ? Object.size(obj) : Object.isEmpty(obj);
  }

  function resultFor(count) {
    return method === "size" ? count : count === 0;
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
  function Model(subject, history) {
    this.obj = subject.create();
    this.keys = subject.keys.slice();
    this.history = history + subject.source;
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
    assert.sameValue(ask(this.obj), resultFor(this.keys.length), this.history + ".");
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
      var descriptor = Object.getOwnPropertyDescriptor(subject.create(), key);
      return !descriptor || descriptor.configurable;
    });
  }

  // One key in one state at one integrity level: a first call, and a call after each change.
  function checkAlone(subject, key, state, level, history) {
    function start() {
      return new Model(subject, history).put(key, state).restrict(level).check();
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
  function checkTogether(subject, state, history) {
    var opposite = state.enumerable ? hiddenData : data;
    var model = new Model(subject, history);
    subject.freeKeys.forEach(function (key) {
      model.put(key, state);
    });
    history += subject.source + "; every key made " + state.name;
    subject.freeKeys.forEach(function (key) {
      model.history = history;
      model.put(key, opposite).check().put(key, state);
    });
    model.history = history;
    subject.levels.forEach(function (level) {
      model.restrict(level).check();
    });
  }

  function checkAll(subject, history) {
    new Model(subject, history).check();
    states.forEach(function (state) {
      subject.freeKeys.forEach(function (key) {
        subject.levels.forEach(function (level) {
          checkAlone(subject, key, state, level, history);
        });
      });
      if (state !== absent) checkTogether(subject, state, history);
    });
  }

  // Asks one object until the call may be optimized or its answer kept, then changes the object.
  function checkHot(subject, calls) {
    var model = new Model(subject, "After " + calls + " calls on one ");
    var history = model.history;
    var expected = resultFor(model.keys.length);
    for (var i = 0; i < calls; i++) {
      if (ask(model.obj) !== expected)
        throw new Test262Error("Call " + i + " on " + subject.source);
    }

    subject.changes.forEach(function (change) {
      model.change(change).check();
    });
    subject.freeKeys.forEach(function (key) {
      states.forEach(function (state, index) {
        states.slice(0, index).forEach(function (next) {
          model.history = history + "; other changes";
          model.put(key, state).check().put(key, next).check().put(key, state).check();
        });
      });
    });
    subject.levels.forEach(function (level) {
      model.restrict(level).check();
    });
  }

  kind.subjects.forEach(function (subject) {
    setUp(subject);
    checkAll(subject, "Cold: ");
  });
  kind.subjects.forEach(function (subject) {
    checkHot(subject, Math.ceil((otherGlobal ? 4000 : 10000) / kind.subjects.length));
  });
  if (otherGlobal) return;
  kind.subjects.forEach(function (subject) {
    checkAll(subject, "Hot: ");
  });
}
