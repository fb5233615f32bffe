/*---
description: an error
---*/

var kind = {
  subjects: [
    { source: "new Error()", keys: [] },
    { source: "new TypeError('x', { cause: 1 })", keys: [] }
  ],
  // Some hosts read name and message when stack is first touched, so stack comes before them.
  specialKeys: ["stack", "message", "name", "cause", "errors"]
};
