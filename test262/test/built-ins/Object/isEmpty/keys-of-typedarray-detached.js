// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

// Generated in the object-size repository from:
// - test262/templates/kinds/typedarray-detached.js
// - test262/templates/shared/trial.js
// - test262/templates/sweeps/keys-of.js

/*---
esid: sec-object.isempty
description: Each kind of key and change, on a typed array that loses its buffer
includes: [detachArrayBuffer.js]
flags: [noStrict]
features: [Object.isEmpty, TypedArray, Symbol]
---*/

var detach = {
  name: "detached",
  run: function (array) {
    $DETACHBUFFER(array.buffer);
  },
  keys: { 0: false, 1: false }
};

// A typed array that has elements cannot be sealed or frozen, and hosts differ on a detached one.
var kind = {
  subjects: [
    {
      source: "new Uint8Array(2)",
      keys: ["0", "1"],
      levels: ["preventExtensions"],
      changes: [detach]
    },
    {
      source: "new Uint8Array(2)",
      keys: ["0", "1"],
      levels: ["preventExtensions"],
      prepare: detach
    }
  ],
  specialKeys: ["length"],
  // A typed array has no numeric keys but its elements. These are not in canonical form.
  integerKeys: ["00", "+1"]
};

// What follows is the same for every kind of object. Each subject above is an expression, with the
// keys that its value counts. Its `changes` say which keys they add (true) and remove (false).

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

function ask(obj) {
  return Object.isEmpty(obj);
}

// An object, the keys that it should count, and its history, which is the message of a failure.
function Trial(subject, history) {
  this.obj = subject.create();
  this.keys = subject.keys.slice();
  this.history = history + subject.source;
  if (subject.prepare) this.change(subject.prepare);
}

Trial.prototype.expect = function (key, counted) {
  var index = this.keys.indexOf(key);
  if (counted && index < 0) this.keys.push(key);
  if (!counted && index >= 0) this.keys.splice(index, 1);
};

Trial.prototype.put = function (key, state) {
  if (state === absent) delete this.obj[key];
  else if (state === data && !(key in this.obj)) this.obj[key] = state.value;
  else Object.defineProperty(this.obj, key, state);
  this.expect(key, state.enumerable && typeof key === "string");
  this.history += "; " + String(key) + " made " + state.name;
  return this;
};

Trial.prototype.restrict = function (level) {
  if (level !== "extensible") Object[level](this.obj);
  this.history += "; " + level;
  return this;
};

Trial.prototype.inherit = function (prototype) {
  Object.setPrototypeOf(this.obj, prototype);
  this.history += prototype ? "; given a prototype with every key" : "; given no prototype";
  return this;
};

Trial.prototype.change = function (change) {
  change.run(this.obj);
  for (var key in change.keys) this.expect(key, change.keys[key]);
  this.history += "; " + change.name;
  return this;
};

Trial.prototype.check = function () {
  assert.sameValue(ask(this.obj), this.keys.length === 0, this.history + ".");
  this.history += "; asked";
  return this;
};

// Gives a subject the means to make its object in a realm, and the keys that the object can change.
function setUp(subject, RealmFunction) {
  subject.create = RealmFunction("return " + subject.source + ";");
  subject.levels = ["extensible"].concat(subject.levels || ["preventExtensions", "seal", "freeze"]);
  subject.changes = subject.changes || [];
  subject.freeKeys = allKeys.filter(function (key) {
    var descriptor = Object.getOwnPropertyDescriptor(subject.create(), key);
    return !descriptor || descriptor.configurable;
  });
}

// One key in one state at one integrity level: a first call, and a call after each possible change.
function checkAlone(subject, key, state, level, history) {
  function start() {
    return new Trial(subject, history).put(key, state).restrict(level).check();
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

// Every key in one state, then each in turn as the odd one out, then each integrity level in turn.
function checkTogether(subject, state, history) {
  var opposite = state.enumerable ? hiddenData : data;
  var trial = new Trial(subject, history);
  subject.freeKeys.forEach(function (key) {
    trial.put(key, state);
  });
  history += subject.source + "; every key made " + state.name;
  subject.freeKeys.forEach(function (key) {
    trial.history = history;
    trial.put(key, opposite).check().put(key, state);
  });
  trial.history = history;
  subject.levels.forEach(function (level) {
    trial.restrict(level).check();
  });
}

function checkAll(subject, history) {
  new Trial(subject, history).check();
  states.forEach(function (state) {
    subject.freeKeys.forEach(function (key) {
      subject.levels.forEach(function (level) {
        checkAlone(subject, key, state, level, history);
      });
    });
    if (state !== absent) checkTogether(subject, state, history);
  });
}

// Asks one object often enough for the call to be optimized or its answer kept, then changes it.
function checkHot(subject, calls) {
  var trial = new Trial(subject, "After " + calls + " calls on one ");
  var history = trial.history;
  var expected = trial.keys.length === 0;
  for (var i = 0; i < calls; i++) {
    if (ask(trial.obj) !== expected) throw new Test262Error("Call " + i + " on " + subject.source);
  }

  subject.changes.forEach(function (change) {
    trial.change(change).check();
  });
  subject.freeKeys.forEach(function (key) {
    states.forEach(function (state, index) {
      states.slice(0, index).forEach(function (next) {
        trial.history = history + "; other changes";
        trial.put(key, state).check().put(key, next).check().put(key, state).check();
      });
    });
  });
  subject.levels.forEach(function (level) {
    trial.restrict(level).check();
  });
}

kind.subjects.forEach(function (subject) {
  setUp(subject, Function);
  checkAll(subject, "Cold: ");
});
kind.subjects.forEach(function (subject) {
  checkHot(subject, Math.ceil(10000 / kind.subjects.length));
});
kind.subjects.forEach(function (subject) {
  checkAll(subject, "Hot: ");
});
