// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: |
    Checks a method that counts keys on one kind of object, along seeded random walks of edits.
    Needs keyCountChecks.js and keyCountWalker.js.
defines: [keyCountWalks, keyCountCrowds]
features: [Symbol]
---*/

/**
 * @param {string} method The name of the method on Object.
 * @param {0 | true} resultForNone What it returns for an object without keys.
 * @param {object} kind As for keyCountSweep, with these further fields:
 * @param {string[]} [kind.variants] Expressions for more objects to try.
 * @param {object} [kind.edits] More edits: statements by name, like those in keyCountWalker.js.
 * @param {boolean} [kind.thorough] Whether it gets more walks, and up to 1,025 keys in place of 129.
 */
function keyCountWalks(method, resultForNone, kind) {
  var walker = keyCountWalker(method, resultForNone, kind.subjects[0].source, kind);
  var Walk = walker.Walk;
  var keyEdits = walker.keyEdits;
  var oneIn = walker.oneIn;
  var rowsOf = walker.rowsOf;

  // A property that an object is born with may be special only until its first edit, which a
  // random walk makes just once. So each of them meets each descriptor, on a new object.
  function redefineEachOwnKey(subject) {
    walker.ownKeys(new Walk(subject).obj).forEach(function (key) {
      walker.descriptors.forEach(function (descriptor) {
        new Walk(subject).tryOnce(keyEdits.define, key, descriptor);
      });
    });
  }

  // Each edit meets each of the keys, on a new object that has been given only that one.
  function tryEachEdit(subject, keys) {
    var edits = rowsOf(keyEdits).concat(rowsOf(walker.objectEdits), walker.kindEdits);
    if ("length" in subject.create()) edits = edits.concat(rowsOf(walker.arrayEdits));
    keys.forEach(function (key) {
      edits.forEach(function (edit) {
        new Walk(subject)
          .apply(keyEdits.assign, key)
          .tryOnce(edit, key, walker.anyDescriptor(true));
      });
    });
  }

  // Nine cases for each power: one key fewer, as many or one more, as names, dense indices or
  // sparse indices. To save time, most kinds and the greatest powers get a sample.
  function wanderNear(power) {
    var stride = kind.thorough ? (power > 256 ? 4 : 1) : 9;
    for (var index = walker.below(stride); index < 9; index += stride) {
      var warm = walker.happens(power > 64 ? oneIn.warmTheSiteIfLarge : oneIn.warmTheSite);
      var walk = new Walk(walker.oneOf(mainSubjects), warm);
      walk.wander(12, walk.fill(power - 1 + (index % 3), ["k", "", "1000"][Math.floor(index / 3)]));
    }
  }

  var subjects = keyCountWalks.subjectsOf(kind).map(walker.setUp);
  var mainSubjects = subjects.slice(0, kind.subjects.length);

  mainSubjects.forEach(redefineEachOwnKey);
  subjects.forEach(function (subject) {
    tryEachEdit(subject, ["0"]);
  });
  rowsOf(walker.keyGroups).forEach(function (group) {
    if (kind.thorough) tryEachEdit(subjects[0], group.keys);
  });
  for (var round = 0; round < (kind.thorough ? 400 : 64); round++) {
    var walk = new Walk(walker.oneOf(subjects), walker.happens(oneIn.warmTheSite));
    walk.wander(round % 24 ? 14 : 100, []);
  }
  for (var power = 8; power <= (kind.thorough ? 1024 : 128); power *= 2) wanderNear(power);
}

keyCountWalks.subjectsOf = function (kind) {
  return kind.subjects.concat(
    (kind.variants || []).map(function (source) {
      return { source: source };
    })
  );
};

/**
 * Gives every object of a kind each thing that is not counted, alone and among many names. Random
 * walks would leave some of these pairs to chance. The parameters are those of keyCountWalks.
 */
function keyCountCrowds(method, resultForNone, kind) {
  var walker = keyCountWalker(method, resultForNone, kind.subjects[0].source, kind);
  keyCountWalks.subjectsOf(kind).forEach(function (subject) {
    (kind.thorough ? [0, 400, 1100] : [0, 400]).forEach(function (count) {
      new walker.Walk(walker.setUp(subject)).crowd(count);
    });
  });
}
