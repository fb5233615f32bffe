// test262 lets a runner replace the functions of its harness. These still leave the verdict to the
// standard ones, and only reword a failure: "Expected SameValue(«1», «0») to be true" does not say
// which value is wrong, and shows 0, -0 and "0" alike.

/** ES5 code to run after a test's includes. It declares no global, since some tests count those. */
export const plainWording = (methods: string[]): string => `
(function (methods) {
  var sameValue = assert.sameValue, throws = assert.throws, tag = Object.prototype.toString;

  function show(value) {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return value + "n";
    if (value === 0 && 1 / value < 0) return "-0";
    return Object(value) === value ? tag.call(value) : String(value);
  }

  // MuJS puts the stack into an error's text.
  function threwText(thrown) {
    return " threw " + ("" + thrown).split("\\n")[0];
  }

  function fail(message, outcome, expected) {
    throw new Test262Error(message + outcome + ", expected " + expected + advice(message));
  }

  // Most scripts define a method with "function", which makes a constructor that has a prototype.
  function advice(message) {
    var found = /isConstructor\\(Object\\.(\\w+)\\)|Object\\.(\\w+)\\.prototype$/.exec(message);
    if (!found) return "";
    var name = found[1] || found[2];
    return ". Write it as a method, which is no constructor and has no prototype: { " + name + "(obj) { ... } }." + name;
  }

  // A message ends with the method's call where the value is that call's result.
  function gave(message, value) {
    if (value && value.uncaughtByTest) return threwText(value.thrown);
    return (/Object\\.[^ ()]+\\(.*\\)$/.test(message) ? " returned " : ": got ") + show(value);
  }

  assert.sameValue = function (actual, expected, message) {
    try {
      sameValue(actual, expected, message);
    } catch (error) {
      fail(message, gave(String(message), actual), show(expected));
    }
  };

  assert.throws = function (Expected, run, message) {
    var result, threw, thrown;
    try {
      throws(Expected, function () {
        threw = true;
        try { result = run(); } catch (error) { throw thrown = error; }
        threw = false;
      }, message);
    } catch (error) {
      var expected = "a " + Expected.name;
      if (threw && thrown && thrown.name === Expected.name) expected += " of the method's own realm";
      if (threw) fail(message, threwText(thrown), expected);
      fail(message, result === undefined ? " threw nothing" : " returned " + show(result), expected);
    }
  };

  if (typeof verifyProperty !== "function") return;
  var verify = verifyProperty;
  verifyProperty = function (obj, key, expected) {
    var actual = obj == null ? undefined : Object.getOwnPropertyDescriptor(obj, key);
    try {
      return verify.apply(this, arguments);
    } catch (error) {
      var owner = methods.filter(function (name) { return obj === Object[name]; })[0];
      var name = obj === Object ? "Object." + key : owner ? "Object." + owner + "." + key : key;
      if (!actual) fail(obj == null ? "The method" : name, " is absent", "it to exist");
      Object.keys(expected).forEach(function (field) {
        if (actual[field] !== expected[field]) {
          fail(name, " has " + field + ": " + show(actual[field]), show(expected[field]));
        }
      });
      throw error;
    }
  };
})(${JSON.stringify(methods)});
`;

/**
 * ES5 code to run after a prelude. Outside assert.throws, it makes each method return a note of what
 * it would throw, so that the assertion around the call is reached, and names the call.
 */
export const returnWhatIsThrown = (methods: string[]): string => `
(function (methods) {
  var apply = Function.prototype.call.bind(Function.prototype.apply);
  var throws = assert.throws, mayThrow = false;
  assert.throws = function () {
    mayThrow = true;
    apply(throws, this, arguments);
    mayThrow = false;
  };
  methods.forEach(function (name) {
    var method = Object[name];
    if (typeof method !== "function") return;
    Object[name] = function () {
      "use strict";
      if (mayThrow) return apply(method, this, arguments);
      // One method may call the other, and must then see it throw.
      mayThrow = true;
      try {
        return apply(method, this, arguments);
      } catch (error) {
        return { uncaughtByTest: true, thrown: error };
      } finally {
        mayThrow = false;
      }
    };
  });
})(${JSON.stringify(methods)});
`;
