// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: |
    Checks a method that counts keys on a large table that has been counted many times. An engine
    may then keep the count, and has to keep it right through every edit.
    Needs keyCountChecks.js and keyCountWalker.js.
defines: [keyCountTables]
features: [Symbol]
---*/

/**
 * @param {string} method The name of the method on Object.
 * @param {0 | true} resultForNone What it returns for an object without keys.
 * @param {object} table
 * @param {string} table.empty An expression for the object before it is filled.
 * @param {string} table.value An expression for the value of entry i.
 * @param {string} [table.key] An expression for its key, if that is not i.
 * @param {boolean} [table.full] Whether it has every entry. If not, one in eight is missing.
 * @param {string} [table.counter] Another method of Object that gives the count. It is called as
 *   well, because a method with a Boolean result may never make an engine count.
 */
function keyCountTables(method, resultForNone, table) {
  var length = 352;
  var callsToKeepACount = 100;
  var key = table.key || "i";
  var source =
    "(function (o) { for (var i = 0; i < " +
    length +
    "; i++) " +
    (table.full ? "" : "if (i % 8 !== 5) ") +
    ("o[" + key + "] = " + table.value + "; return o; })(" + table.empty + ")");

  var checks = keyCountChecks(method, resultForNone);
  var counter = table.counter ? keyCountChecks(table.counter, 0) : checks;
  var walker = keyCountWalker(method, resultForNone, source, {});
  var subject = walker.setUp({ source: source });
  var keyAt = Function("i", "return " + key + ";");
  var rowsOf = walker.rowsOf;

  // In these edits, KEY and VALUE are the table's own expressions.
  function edit(statement) {
    return walker.edit(1, statement.replace(/KEY/g, key).replace(/VALUE/g, table.value));
  }

  // With a value like the others, the storage keeps its form.
  var store = edit("var i = 1; o[k] = VALUE");
  var remove = walker.keyEdits.remove;
  var addLength = edit("o.length = " + length);
  var retypes = ["0.5", "NaN", "undefined", "{}"].map(function (value) {
    return edit("o[k] = " + value);
  });
  var keyEdits = rowsOf(walker.keyEdits).concat(store, retypes, [
    edit("o[String(k)] = v"),
    edit("o[k]++"),
    edit("for (o[k] in { a: 1 });"),
    edit("Reflect.deleteProperty(o, k)"),
    edit("new Proxy(o, {})[k] = v"),
    edit("new (eval('(class extends function () { return o; } { [k] = v; })'))()")
  ]);
  var objectEdits = rowsOf(walker.objectEdits).concat(rowsOf(walker.uncountedEdits), [
    edit("Object.setPrototypeOf(o, [1, 2, 3, 4, 5, 6])"),
    edit("Object.assign(o, [1, 2, 3, 4, 5, 6])"),
    edit("Array.of.call(function () { return o; }, 1, 2, 3, 4, 5, 6)"),
    edit("Array.from.call(function () { return o; }, 'abcdef')"),
    edit(
      "var a = [1, 2, 3, 4, 5, 6]; a.constructor = {}; a.constructor[Symbol.species] = function () { return o; }; a.slice()"
    ),
    edit(
      "if (!(o.length > 5000)) JSON.parse('[null, 0]', function (key, value) { " +
        "if (value === null) this[1] = o; if (key % 3) return v; })"
    ),
    edit("o.name = v; o.other = v; delete o.name"),
    edit("for (var i = 0; i < 200; i++) o['name' + i] = v"),
    edit("var i = 3000; o[KEY] = VALUE"),
    edit("return eval('({ ...o })')"),
    edit("return eval('(({ 1: one, ...rest }) => rest)(o)')"),
    edit("return structuredClone(o)")
  ]);
  var arrayEdits = rowsOf(walker.arrayEdits).concat([
    edit("var i = 1; [].push.call(o, VALUE)"),
    edit("var i = 1; [].unshift.call(o, VALUE, VALUE)"),
    edit("var i = 1; [].fill.call(o, VALUE, 3, 30)"),
    edit("var i = 1; [].splice.call(o, 4, 2, VALUE, VALUE)"),
    edit("[].push.apply(o, o)"),
    edit("[].splice.call(o, 100)"),
    edit("[].copyWithin.call(o, 4, 0, 2)"),
    edit("[].copyWithin.call(o, 0, 5, 6)"),
    edit("[].sort.call(o, function (a, b) { delete o[9]; return b - a; })"),
    edit("for (var i = 0; i < 3; i++) [].pop.call(o)"),
    edit("for (var i = 0; i < 6; i++) [].shift.call(o)"),
    edit("o.length = 100; o.length = 200"),
    edit("o.length = 1e8"),
    edit("Object.defineProperty(o, 99, { configurable: false }); o.length = 0"),
    edit("return [].concat.call(o)"),
    edit("return [].splice.call(o, 0, 310)"),
    edit("return o.length < 5000 && Array.from(o)"),
    edit("return o.length < 5000 && eval('[...o]')"),
    edit("return [].toReversed.call(o)")
  ]);
  // Long runs with no call between, in which an engine may stop keeping the count.
  var runs = [
    edit("for (var i = 0; i < k; i++) o[KEY] = VALUE"),
    edit("for (var i = 0; i < k; i += 3) delete o[KEY]"),
    edit("for (var n = 0, i = 5; n < k; n++) { delete o[KEY]; o[KEY] = VALUE; }"),
    edit("for (var i = 0; i < k; i++) { o[Symbol.for(i)] = v; delete o[Symbol.for(i - 2)]; }")
  ];
  // The first of a pair adds a key, and the second removes it.
  var hotPairs = [
    ["o[k] = v", "delete o[k]"],
    ["'use strict'; o[k] = v", "'use strict'; delete o[k]"]
  ];
  var hotArrayPairs = [
    ["o.push(v)", "o.pop()"],
    ["o[o.length] = v", "o.length--"]
  ];

  var present = keyAt(2);
  var missing = keyAt(5);
  var next = keyAt(length);

  function countOf(obj) {
    return walker.countedKeys(obj).length;
  }

  function check(walk) {
    var count = countOf(walk.obj);
    if (table.counter) counter.siteFor(false)(walk.obj, count, walk);
    return walk.check(count);
  }

  function countOften(walk) {
    walk.steps.push("asked " + callsToKeepACount + " times");
    counter.newSite(callsToKeepACount)(walk.obj, countOf(walk.obj), walk);
    return walk;
  }

  // A Proxy would take most of the time, and has no count to keep.
  function start() {
    var walk = new walker.Walk(subject);
    walk.proxy = null;
    return walk;
  }

  // A wrong count shows in a Boolean result only once the keys are gone.
  function finish(walk) {
    if (resultForNone === 0) return;
    for (var keys = walker.countedKeys(walk.obj); keys.length > 0;) {
      walk.apply(remove, keys.pop());
      if (keys.length % 64 === 0 || keys.length === 1) check(walk);
    }
  }

  // After the edit, a key comes and two go. If the edit makes a copy, the original must not notice.
  function tryEdit(walk, edit, key) {
    var original = walk.obj;
    walk.apply(edit, key, walker.anyDescriptor(true));
    if (walk.obj !== original) walk.twin = { obj: original, count: countOf(original) };
    check(walk);
    check(walk.apply(store, keyAt(13)));
    finish(check(walk.apply(remove, keyAt(3)).apply(remove, key)));
  }

  function tryEachEdit() {
    keyEdits.forEach(function (edit) {
      [present, missing, next].forEach(function (key) {
        tryEdit(countOften(start()), edit, key);
      });
    });
    objectEdits.forEach(function (edit) {
      tryEdit(countOften(start()), edit, 5);
    });
    (table.key ? [] : arrayEdits).forEach(function (edit) {
      tryEdit(countOften(start().apply(addLength)), edit, 5);
    });
  }

  // An engine may keep the count of a locked table from the first call.
  function tryLocked(lock) {
    [remove, walker.keyEdits.hide, walker.objectEdits.dropPrototype]
      .concat(objectEdits.filter(makesACopy), table.key ? [] : walker.arrayEdits.halve)
      .forEach(function (edit) {
        tryEdit(check(check(start().apply(lock))), edit, present);
      });
  }

  function makesACopy(edit) {
    return edit.name.indexOf("return ") === 0;
  }

  function tryRun(run) {
    var walk = start();
    [10, 100, 1000].forEach(function (edits) {
      check(countOften(walk).apply(run, edits));
      check(walk.apply(remove, keyAt(edits / 10)));
    });
    finish(walk);
  }

  // The sites grow hot on the counted table, or on one like it that was never counted.
  function tryHotPair(pair, onCounted) {
    var add = checks.compile("o, k, v", pair[0]);
    var take = checks.compile("o, k, v", pair[1]);
    var value = Function("i", "return " + table.value + ";")(1);
    var walk = countOften(start().apply(remove, missing));
    var obj = onCounted ? walk.obj : start().apply(remove, missing).obj;
    var count = countOf(walk.obj);
    for (var round = 0; round < 50; round++) {
      for (var i = 0; i < (round < 25 ? 4 : 400); i++) {
        add(obj, missing, value);
        take(obj, missing, value);
      }
      if (round % 10 === 9) countOften(walk);
      add(walk.obj, missing, value);
      walk.steps.push("from a hot site, " + pair[0]);
      walk.check(count + 1);
      take(walk.obj, missing, value);
      walk.steps.push("from a hot site, " + pair[1]);
      walk.check(count);
    }
    finish(walk);
  }

  // An engine may have room for only a few counts. These tables differ in theirs.
  function tryInTurn(tables) {
    var walks = [];
    while (walks.length < tables) walks.push(start().apply(runs[1], walks.length * 3));
    var counts = walks.map(function (walk) {
      return countOf(walk.obj);
    });
    for (var round = 0; round < callsToKeepACount + 20; round++) {
      walks.forEach(function (walk, index) {
        if (round >= callsToKeepACount) {
          walk.apply(walker.oneOf([store, remove]), keyAt(walker.below(16)));
          counts[index] = countOf(walk.obj);
        }
        counter.siteFor(false)(walk.obj, counts[index], walk);
      });
    }
    walks.forEach(finish);
  }

  // Random edits of a few keys, among them two Symbols, with and without calls between.
  function wander() {
    var walk = countOften(start());
    var keys = [present, missing, next, keyAt(0), "a", Symbol.for("a"), Symbol.for("b")];
    var edits = [store, remove, walker.keyEdits.define].concat(
      walker.draw(keyEdits, 4),
      walker.draw(objectEdits, walker.below(2)),
      walker.draw(arrayEdits, Array.isArray(walk.obj) ? 3 : 0)
    );
    for (var made = 0; made < 40; made++) {
      walk.apply(walker.oneOf(edits), walker.oneOf(keys), walker.anyDescriptor());
      if (!walker.happens(3)) check(walk);
    }
    finish(walk);
  }

  tryEachEdit();
  ["preventExtensions", "seal", "freeze"].forEach(function (level) {
    tryLocked(walker.objectEdits[level]);
  });
  runs.forEach(tryRun);
  hotPairs.concat(Array.isArray(subject.create()) ? hotArrayPairs : []).forEach(function (pair) {
    tryHotPair(pair, true);
    tryHotPair(pair, false);
  });
  [2, 9].forEach(tryInTurn);
  for (var round = 0; round < 8; round++) wander();
}
