/*---
description: an instance of a class
features: [class, class-fields-private, class-fields-public]
---*/

var kind = {
  subjects: [
    { source: "new (class { #a; })()", keys: [] },
    { source: "new (class extends Array { a; })()", keys: ["a"] }
  ],
  variants: ["new (class extends Map { 0; })()", "new (class extends String { #a; })('a')"],
  // A base class that returns an object gives it the fields of the derived class.
  edits: {
    addField: "new (class extends function () { return o; } { [k] = v; })()",
    addPrivateField: "new (class extends function () { return o; } { #b = v; })()"
  },
  specialKeys: ["constructor", "#a"]
};
