# The tests that an engine is known to fail. The runner fails if one of them passes.
# A built-in may be listed only where the test also fails on the same engine's Object.keys.
# A bare file name stands for the test of both methods. `since` and `fixedIn` limit an entry to some versions.

- engines: [node]
  since: "26"
  reason: Engine bug. In a vm context, Object.keys lists a global variable that was made non-enumerable.
  tests: [size/global-of-new-realm.js]

- engines: [jsc, jsc-builtin, bun]
  reason: Engine bug. Object.keys lists a mapped argument that was made non-enumerable.
  tests:
    - arguments-mapped-non-enumerable.js
    - keys-of-mapped-arguments.js
    - realm-keys-of-mapped-arguments.js

- engines: [jsc, bun]
  reason: Engine bug. Object.keys lists a function's deleted name once its length is defined anew.
  tests:
    - size/function-deleted-name.js
    - size/keys-of-class.js
    - size/keys-of-special-function.js

- engines: [bun]
  reason: Engine bug. A vm context's global says that its print is configurable, but refuses to redefine it.
  tests: [global-of-new-realm.js]

- engines: [duktape]
  reason: Engine bug. Object.freeze throws for an ArrayBuffer or a DataView.
  tests: [keys-of-arraybuffer.js, keys-of-dataview.js]

- engines: [mujs]
  fixedIn: 1.3.6
  reason: Engine bug. Object.keys leaves out the elements of a dense array.
  tests:
    - array-dense.js
    - array-hole-like-values.js
    - array-holes.js
    - array-inherited-elements.js
    - large-count-array.js
    - large-integer-keys.js
    - repeated-array.js
    - repeated-large-array.js
    - size/array-named-properties.js

- engines: [mujs]
  reason: Engine bug. Object.defineProperty cannot make a property enumerable again.
  tests:
    - large-count-non-enumerable.js
    - ordinary-builtin-made-enumerable.js
    - repeated-attribute-changes.js
    - repeated-each-change.js
    - repeated-hot-before-each-change.js
    - repeated-shared-shape.js
    - size/large-count-accessors.js

- engines: [mujs]
  reason: Engine bug. Object.defineProperty adds an element to an array without raising its length.
  tests: [array-truncation-stopped.js]

- engines: [mujs]
  reason: Engine bug. Setting the length of an array to 2 ** 30 throws a RangeError.
  tests: [array-truncation-large-index.js]

- engines: [mujs]
  fixedIn: 1.3.6
  reason: The stack of MuJS is too small for a call with 256 arguments.
  tests: [arguments-many.js]

- engines: [duktape, mujs, hermes]
  reason: In ES5 and on Hermes, every function written in the language has a prototype.
  tests: [no-prototype-property.js]

- engines: [duktape]
  reason: Duktape lists a function's length after its name.
  tests: [property-order.js]

- engines: [duktape, hermes]
  reason: In ES5 and on Hermes, a strict function has own caller and arguments properties.
  tests: [no-restricted-properties.js]

- engines: [mujs]
  reason: In ES5, the length of a function is not configurable.
  tests: [length.js]

- engines: [hermes]
  reason: Engine bug. Object.keys misreads and does not fully check the descriptor that a trap returns.
  tests: [proxy-descriptor-read-once.js, proxy-invariant-descriptor-non-writable.js]

- engines: [hermes]
  reason: Engine bug. A Proxy rejects an honest ownKeys trap where its target has an index and is not extensible.
  tests: [keys-of-proxy-with-traps.js, proxy-target-restricted.js]

- engines: [hermes]
  reason: Engine bug. A Promise keeps its state in enumerable properties.
  tests: [keys-of-promise.js, slots-promise.js]

- engines: [hermes]
  reason: Engine bug. A global variable that eval declares cannot be deleted.
  tests: [size/global-var-declarations.js]

- engines: [hermes]
  reason: Engine bug. Object.defineProperty cannot change an element of a non-extensible object.
  tests:
    - keys-of-array.js
    - keys-of-array-with-holes.js
    - keys-of-mapped-arguments.js
    - keys-of-mapped-arguments-empty.js
    - keys-of-proxy.js
    - keys-of-unmapped-arguments.js

- engines: [hermes]
  reason: Engine bug. A typed array takes a key such as -1 or 0.5, and Object.keys lists it.
  tests: [typedarray-out-of-range.js]

- engines: [quickjs-builtin]
  reason: Engine bug. A Proxy reads the fields of the descriptor that a trap returns in the wrong order.
  tests: [proxy-descriptor-read-once.js]

- engines: [quickjs-builtin]
  reason: Engine bug. A Proxy accepts a string as the result of its ownKeys trap.
  tests: [proxy-invariant-ownkeys-not-object.js]
