// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: Pairs of different String keys that a careless comparison would take for one key.
defines: [similarKeys]
---*/

// Each pair is named after the only thing in which its keys differ.
var similarKeys = (function () {
  var padding = "x";
  while (padding.length < 16384) padding += padding;
  return {
    "what follows a NUL": ["a\u0000b", "a\u0000c"],
    "a final NUL": ["a", "a\u0000"],
    "a NUL after an index": ["1", "1\u0000"],
    "white space": ["a", " a "],
    "a byte order mark": ["a", "\ufeffa"],
    "letter case": ["a", "A"],
    "Unicode normalization": ["\u00e9", "e\u0301"],
    "the eighth bit": ["a", "\u00e1"],
    "the high byte": ["a", "\u0161"],
    "being decoded as UTF-8": ["\u00e9", "\u00c3\u00a9"],
    "their bytes' width": ["aa", "\u6161"],
    "a lone surrogate": ["\ud800", "\ud801"],
    "a trailing surrogate": ["\ud83d\ude00", "\ud83d\ude01"],
    "the order of their code units": ["ab", "ba"],
    "text that a common hash function confuses": ["Aa", "BB"],
    // An engine may hash only a part of a long String, or only its length.
    "the start of a long text": ["a" + padding, "b" + padding],
    "the middle of a long text": [padding + "a" + padding, padding + "b" + padding],
    "the end of a long text": [padding + "a", padding + "b"],
    "a leading zero": ["1", "01"],
    "a number's notation": ["1000", "1e3"],
    "a fraction": ["1", "1.5"],
    "the sign of zero": ["0", "-0"],
    "the 32nd bit of an integer": ["1", "2147483649"],
    "the 33rd bit of an integer": ["1", "4294967297"],
    "an integer's signedness": ["-1", "4294967295"],
    "a digit that a Number cannot hold": ["9007199254740992", "9007199254740993"]
  };
})();
