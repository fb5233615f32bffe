/*---
description: an ordinary or bound function
---*/

var kind = {
  subjects: [
    { source: "function (a) {}", keys: [] },
    { source: "function (a) { 'use strict'; }", keys: [] },
    { source: "parseInt.bind()", keys: [] }
  ],
  specialKeys: ["length", "name", "prototype", "caller", "arguments"]
};
