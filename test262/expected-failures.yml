# The tests that an engine is known to fail. The runner fails if one of them passes.
# A bare file name stands for the test of both methods.

- engines: [jsc, bun]
  reason: Engine bug. Object.keys lists a mapped argument that was made non-enumerable.
  tests: [arguments-mapped-non-enumerable.js]

- engines: [mujs]
  reason: Engine bug. Object.keys leaves out the elements of a dense array.
  tests:
    - array-dense.js
    - array-holes.js
    - array-inherited-elements.js
    - large-integer-keys.js
    - repeated-array.js
    - size/array-named-properties.js

- engines: [mujs]
  reason: Engine bug. Object.defineProperty cannot make a property enumerable again.
  tests: [repeated-enumerability.js]

- engines: [duktape, mujs]
  reason: In ES5, every function written in the language has a prototype, and none has a name.
  tests: [name.js, no-prototype-property.js, property-order.js]

- engines: [duktape]
  reason: In ES5, a strict function has own caller and arguments properties.
  tests: [no-restricted-properties.js]

- engines: [mujs]
  reason: In ES5, the length of a function is not configurable.
  tests: [length.js]

- engines: [hermes]
  reason: Hermes compiles a method as an ordinary function, with a prototype, a caller and arguments.
  tests: [no-prototype-property.js, no-restricted-properties.js, not-a-constructor.js]

- engines: [hermes]
  reason: Engine bug. Object.keys misreads and does not fully check the descriptor that a trap returns.
  tests: [proxy-descriptor-read-once.js, proxy-invariant-descriptor-non-writable.js]

- engines: [hermes]
  reason: Engine bug. A Promise keeps its state in enumerable properties.
  tests: [slots-promise.js]
