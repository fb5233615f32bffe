// Copyright (C) 2026 the object-size authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.
/*---
description: |
    Tables of edits and keys, and the means to take an object through them while checking a method
    that counts keys. Needs keyCountChecks.js.
defines: [keyCountWalker]
features: [Symbol]
---*/

/**
 * A walk takes a new object through edits, and compares each result with the object's descriptors.
 * A random walk draws on only a few keys and edits, so that they meet each other often.
 *
 * @param {string} method The name of the method on Object.
 * @param {0 | true} resultForNone What it returns for an object without keys.
 * @param {string} seedText Decides every random choice.
 * @param {object} kind More keys and edits, as for keyCountWalks.
 */
function keyCountWalker(method, resultForNone, seedText, kind) {
  var siteFor = keyCountChecks(method, resultForNone).siteFor;

  // Some hosts take far longer to read a global than a local variable.
  var Object = {}.constructor;

  // Weights: how likely a row is to be drawn, beside the others in its table.
  var rare = 1;
  var usual = 3;
  var common = 9;

  // An edit is a statement on the object o, with a key k, and a descriptor d or a value v. If it
  // returns an object, the walk goes on with that one.
  var keyEdits = {
    define: edit(usual, "Object.defineProperty(o, k, d)"),
    assign: edit(common, "o[k] = v"),
    remove: edit(common, "delete o[k]"),
    hide: edit(common, "Object.defineProperty(o, k, { enumerable: false })"),
    show: edit(usual, "Object.defineProperty(o, k, { enumerable: true })"),
    makeReadOnly: edit(usual, "Object.defineProperty(o, k, { writable: false })"),
    addAgain: edit(usual, "delete o[k]; o[k] = v"),
    assignStrictly: edit(rare, "'use strict'; o[k] = v"),
    assignAsReceiver: edit(rare, "Reflect.set({}, k, v, o)"),
    defineGetter: edit(rare, "({}).__defineGetter__.call(o, k, function () {})"),
    defineQuietly: edit(rare, "Reflect.defineProperty(o, k, d)"),
    read: edit(rare, "o[k]")
  };
  var objectEdits = {
    dropPrototype: edit(usual, "Object.setPrototypeOf(o, null)"),
    inheritKey: edit(usual, "Object.setPrototypeOf(o, Object.defineProperty({}, k, d))"),
    becomePrototype: edit(usual, "Object.create(o)[k] = v"),
    assignTwo: edit(usual, "Object.assign(o, { a: v, 0: v })"),
    defineTwo: edit(
      usual,
      "Object.defineProperties(o, { a: d, 0: { enumerable: !d.enumerable } })"
    ),
    removeInLoop: edit(usual, "for (var key in o) delete o[k]"),
    removeAllInLoop: edit(rare, "for (var key in o) delete o[key]"),
    churn: edit(rare, "for (var i = 0; i < 20; i++) o['t' + i] = v; while (i--) delete o['t' + i]"),
    listKeys: edit(usual, "Object.keys(o).pop()"),
    preventExtensions: edit(usual, "Object.preventExtensions(o)"),
    seal: edit(usual, "Object.seal(o)"),
    freeze: edit(usual, "Object.freeze(o)"),
    copy: edit(usual, "return Object.assign({}, o)"),
    copyDescriptors: edit(rare, "return Object.create(null, Object.getOwnPropertyDescriptors(o))")
  };
  // These stop halfway at a read-only or non-configurable element.
  var arrayEdits = {
    push: edit(common, "[].push.call(o, v)"),
    pushTwo: edit(usual, "[].push.call(o, v, v)"),
    pop: edit(usual, "[].pop.call(o)"),
    shift: edit(usual, "[].shift.call(o)"),
    unshift: edit(usual, "[].unshift.call(o, v)"),
    spliceOut: edit(usual, "[].splice.call(o, 0, 2)"),
    spliceIn: edit(usual, "[].splice.call(o, 1, 1, v, v)"),
    reverse: edit(usual, "[].reverse.call(o)"),
    sort: edit(usual, "[].sort.call(o)"),
    fill: edit(usual, "[].fill.call(o, v, 1)"),
    copyWithin: edit(usual, "[].copyWithin.call(o, 0, 1)"),
    slice: edit(usual, "return [].slice.call(o)"),
    concat: edit(rare, "return [].concat.call(o, [, v])"),
    map: edit(rare, "return [].map.call(o, function () { return v; })"),
    removeLast: edit(common, "delete o[o.length - 1]"),
    append: edit(usual, "o[o.length] = v"),
    assignFarOut: edit(usual, "o[1e7] = v"),
    empty: edit(usual, "o.length = 0"),
    cutToTwo: edit(usual, "o.length = 2"),
    cutAtKey: edit(usual, "o.length = k"),
    cutLast: edit(usual, "o.length -= 1"),
    halve: edit(usual, "o.length >>>= 1"),
    lengthen: edit(usual, "o.length += 2"),
    defineLength: edit(rare, "Object.defineProperty(o, 'length', { value: 0 })"),
    fixLength: edit(usual, "Object.defineProperty(o, 'length', { value: 1, writable: false })")
  };
  // Each gives an object something that is not counted. An old engine cannot parse the last.
  var uncountedEdits = {
    symbol: edit(usual, "o[Symbol()] = v"),
    symbolAccessor: edit(
      usual,
      "Object.defineProperty(o, Symbol(), { get: Object, enumerable: true })"
    ),
    hiddenName: edit(usual, "Object.defineProperty(o, 'hidden' + k, { value: v })"),
    hiddenIndex: edit(usual, "Object.defineProperty(o, 2000 + k, { value: v })"),
    identity: edit(usual, "new WeakMap().set(o, v)"),
    privateElements: edit(
      usual,
      "new (eval('(class extends function (o) { return o; } { #a; #b() {} })'))(o)"
    )
  };
  var addNames = edit(usual, "for (var i = 0; i < k; i++) o['n' + i] = v");
  var hideNames = edit(
    usual,
    "for (var i = 0; i < k; i++) Object.defineProperty(o, 'n' + i, { enumerable: false })"
  );
  var removeNames = edit(usual, "for (var i = 0; i < k; i++) delete o['n' + i]");
  var kindEdits = Object.keys(kind.edits || {}).map(function (name) {
    return edit(usual, kind.edits[name]);
  });

  // An engine may intern a key, and free it with its last property. A String here would keep it
  // alive, so the large integers are Numbers, and one name is made anew at each use.
  var keyGroups = {
    smallIndices: { weight: common, keys: ["0", 0, "1", 2] },
    names: { weight: usual, keys: ["a", "a", "b"] },
    ofThisKind: { weight: common, keys: keysToTry(kind) },
    largeIndices: { weight: usual, keys: around([10, 16, 30, 31]).concat(Math.pow(2, 32) - 3) },
    notIndices: { weight: rare, keys: around([32, 53]).concat(-1, 0.5, NaN, "-0", "01", "1e3") },
    unusualNames: { weight: rare, keys: ["", "\u0000", "\u0100", "\ud800", { toString: newName }] },
    symbols: { weight: rare, keys: [Symbol(), Symbol.for("a"), Symbol.for("0")] }
  };

  var values = [1, 1, 0.5, 0.5, NaN, undefined, "x", {}];

  // Every valid combination of fields, each of them absent or present.
  var descriptors = combine(
    combine([{}, { value: 2 }], absentOrBoolean("writable")).concat(
      { get: accessor },
      { set: accessor },
      { get: undefined, set: undefined }
    ),
    combine(absentOrBoolean("enumerable"), absentOrBoolean("configurable"))
  );

  // Each makes a Proxy that has the keys of the object. The walk edits the object itself.
  var proxies = {
    "without traps": function (obj) {
      return new Proxy(obj, {});
    },
    "with honest traps": function (obj) {
      return new Proxy(obj, {
        ownKeys: Reflect.ownKeys,
        getOwnPropertyDescriptor: Reflect.getOwnPropertyDescriptor
      });
    },
    "with an ownKeys trap that reverses the keys": function (obj) {
      return new Proxy(obj, { ownKeys: reversedKeys });
    },
    "with an honest descriptor trap, over another Proxy": function (obj) {
      var handler = { getOwnPropertyDescriptor: Reflect.getOwnPropertyDescriptor };
      return new Proxy(new Proxy(obj, {}), handler);
    },
    "with inherited traps and an empty target": function (obj) {
      var traps = {
        ownKeys: Reflect.ownKeys.bind(null, obj),
        getOwnPropertyDescriptor: function (_, key) {
          return Object.assign(Object.getOwnPropertyDescriptor(obj, key), { configurable: true });
        }
      };
      return new Proxy({}, Object.create(traps));
    }
  };

  // The walks go without a Proxy whose names or descriptors the engine gets wrong.
  var proxyNames = Object.keys(proxies).filter(function (name) {
    try {
      var proxy = proxies[name](Object.freeze([1]));
      return Object.getOwnPropertyDescriptor(proxy, "length") && countedKeys(proxy).length === 1;
    } catch (error) {
      return false;
    }
  });

  // One walk in so many does each of these.
  var oneIn = {
    askAProxy: 4,
    askATwin: 3,
    warmTheSite: 6,
    warmTheSiteIfLarge: 12,
    startWithItsKeys: 3,
    // A key that cannot be deleted hides an error near zero.
    allowNonConfigurable: 3,
    skipChecks: 4,
    askBeforeASingleEdit: 2,
    treatArrayLikeAsArray: 2,
    treatOtherAsArray: 12,
    keepArrayToSmallIndices: 2,
    fillByDefining: 4,
    clearByHiding: 4
  };

  function edit(weight, source) {
    return { weight: weight, name: source, run: Function("o, k, d, v", source) };
  }

  function rowsOf(table) {
    return Object.keys(table).map(function (name) {
      return table[name];
    });
  }

  // The integers on both sides of each power of two.
  function around(exponents) {
    return exponents.reduce(function (integers, exponent) {
      return integers.concat(Math.pow(2, exponent) - 1, Math.pow(2, exponent));
    }, []);
  }

  function newName() {
    return ["made", "anew"].join(" ");
  }

  function accessor() {}

  function reversedKeys(obj) {
    return Reflect.ownKeys(obj).reverse();
  }

  function absentOrBoolean(field) {
    var choices = [{}, {}, {}];
    choices[1][field] = true;
    choices[2][field] = false;
    return choices;
  }

  // Each of the first objects, merged with each of the second.
  function combine(firsts, seconds) {
    var merged = [];
    firsts.forEach(function (first) {
      seconds.forEach(function (second) {
        merged.push(Object.assign({}, first, second));
      });
    });
    return merged;
  }

  // The Lehmer generator, seeded from a text, so that every run is the same.
  var seed = seedText.split("").reduce(function (hash, unit) {
    return (hash * 31 + unit.charCodeAt(0)) % 2147483647;
  }, 1);

  function below(limit) {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  }

  function happens(odds) {
    return below(odds) === 0;
  }

  function oneOf(list) {
    return list[below(list.length)];
  }

  // So many rows of a table, each drawn by its weight.
  function draw(table, count) {
    var tickets = [];
    rowsOf(table).forEach(function (row) {
      for (var i = 0; i < row.weight; i++) tickets.push(row);
    });
    var rows = [];
    while (tickets.length > 0 && rows.length < count) rows.push(oneOf(tickets));
    return rows;
  }

  function anyDescriptor(mayBeNonConfigurable) {
    var descriptor = Object.assign({}, oneOf(descriptors));
    if ("value" in descriptor) descriptor.value = oneOf(values);
    if (!mayBeNonConfigurable) descriptor.configurable = true;
    return descriptor;
  }

  function ownKeys(obj) {
    return Object.getOwnPropertyNames(obj).concat(Object.getOwnPropertySymbols(obj));
  }

  function countedKeys(obj) {
    return Object.getOwnPropertyNames(obj).filter(function (key) {
      return Object.getOwnPropertyDescriptor(obj, key).enumerable;
    });
  }

  // An array method would take minutes where the length is in the billions, and some engines take a
  // negative length for such a one.
  function isTooLong(length) {
    return length > 5000 || length < 0;
  }

  function format(value) {
    if (typeof value === "function") return "function () {}";
    if (typeof value === "string") return JSON.stringify(value);
    if (Object(value) !== value) return String(value);
    var fields = [];
    for (var name in value) fields.push(name + ": " + format(value[name]));
    return "{" + fields.join(", ") + "}";
  }

  // A new object, and the steps that it has taken. As a string, it is the message of a failure.
  function Walk(subject, warm) {
    this.seed = seed;
    this.subject = subject;
    this.warm = warm;
    this.obj = subject.create();
    this.steps = [];
    this.checks = 0;
    if (subject.prepare) this.apply(subject.prepare);
    if (proxyNames.length > 0 && happens(oneIn.askAProxy)) {
      this.proxyName = oneOf(proxyNames);
      this.proxy = proxies[this.proxyName](this.obj);
    }
  }

  Walk.prototype.toString = function () {
    var last = this.steps.slice(-24).map(function (step) {
      if (typeof step === "string") return step;
      return step.edit.name.replace(/\b[kdv]\b/g, function (name) {
        return format(step[name]);
      });
    });
    if (last.length < this.steps.length) last.unshift("...");
    return (
      "Walk from seed " + this.seed + " on o = " + this.subject.source + "; " + last.join("; ")
    );
  };

  // The caller may know the `count`. If not, it comes from the object's descriptors.
  Walk.prototype.check = function (count) {
    // A warm site is replaced before it has met so many shapes that it gives up.
    if (this.checks++ % 4 === 0) this.site = siteFor(this.warm);
    if (count === undefined) count = countedKeys(this.obj).length;
    this.steps.push("asked");
    this.site(this.obj, count, this);
    if (this.twin) {
      this.steps.push("asked its twin");
      this.site(this.twin.obj, this.twin.count, this);
    }
    if (this.proxy) {
      this.steps.push("asked a Proxy " + this.proxyName);
      this.site(this.proxy, count, this);
    }
    return this;
  };

  Walk.prototype.apply = function (edit, key, descriptor) {
    var step = { edit: edit, k: key, d: descriptor, v: oneOf(values) };
    try {
      if (edit.name.indexOf("[].") >= 0 && isTooLong(this.obj.length)) return this;
      this.steps.push(step);
      var copy = edit.run(this.obj, key, descriptor, step.v);
      if (copy) this.proxy = null;
      this.obj = copy || this.obj;
    } catch (error) {
      // An edit may be refused, or stop halfway. The result must fit whatever is left.
      this.steps.push("that threw " + error.name);
    }
    return this;
  };

  // Deletes or hides the keys: forwards, backwards or scattered. It asks near each power of two,
  // and near zero, where an error of one shows even in a Boolean result.
  Walk.prototype.clear = function (keys, edit) {
    var stride = oneOf([0, -1, 7]);
    for (var index = 0; keys.length > 0; index += stride) {
      this.apply(edit, keys.splice(stride < 0 ? -1 : index % keys.length, 1)[0]);
      var left = keys.length;
      if (left < 4 || (left & (left - 1)) === 0 || (left & (left + 1)) === 0) this.check();
    }
    return this;
  };

  // Adds numbered keys until the object has `count`. Its storage may change form at one of the
  // next two keys, so the first of those is unlike the rest. Returns some keys to edit.
  Walk.prototype.fill = function (count, prefix) {
    var filler = happens(oneIn.fillByDefining) ? keyEdits.define : keyEdits.assign;
    var descriptor = anyDescriptor();
    for (var i = countedKeys(this.obj).length; i < count; i++) {
      this.apply(filler, prefix + i, descriptor);
    }
    var unlike = anyDescriptor();
    unlike.enumerable = filler === keyEdits.define && !descriptor.enumerable;
    var next = [prefix + i, oneOf([prefix + (i + 1), Symbol("b")])];
    this.check().apply(keyEdits.define, next[0], unlike);
    this.check().apply(keyEdits.define, next[1], anyDescriptor()).check();
    return next.concat(prefix + below(count), prefix + below(count));
  };

  // A twin takes the steps so far and is then left alone. It may share its shape with the object.
  Walk.prototype.makeTwin = function () {
    var twin = new Walk(this.subject);
    this.steps.forEach(function (step) {
      if (step.edit) twin.apply(step.edit, step.k, step.d);
    });
    this.twin = { obj: twin.obj, count: countedKeys(twin.obj).length };
    this.steps.push("made a twin");
  };

  Walk.prototype.chooseKeys = function (asArray) {
    var groups = rowsOf(keyGroups).concat({ weight: common, keys: ownKeys(this.obj).concat("a") });
    if (asArray && happens(oneIn.keepArrayToSmallIndices)) groups = [keyGroups.smallIndices];
    return draw(groups, oneOf([1, 1, 2, 2, 3, 6])).map(function (group) {
      return oneOf(group.keys);
    });
  };

  Walk.prototype.chooseEdits = function (asArray) {
    var changes = this.subject.changes;
    var edits = [keyEdits.define].concat(
      draw(keyEdits, 3),
      draw(objectEdits, below(3)),
      draw(kindEdits, below(3)),
      draw(arrayEdits, asArray ? 2 + below(6) : 0)
    );
    for (var left = changes.length && below(5); left > 0; left--) edits.push(oneOf(changes));
    return edits;
  };

  // Makes `length` random edits, on some keys of its choice and on `moreKeys`. Halfway and at the
  // end, it clears the object.
  Walk.prototype.wander = function (length, moreKeys) {
    var isArrayLike = "length" in this.obj;
    var asArray = happens(isArrayLike ? oneIn.treatArrayLikeAsArray : oneIn.treatOtherAsArray);
    var keys = this.chooseKeys(asArray).concat(moreKeys);
    var edits = this.chooseEdits(asArray);
    var mayBeNonConfigurable = happens(oneIn.allowNonConfigurable);
    var editsPerCheck = happens(oneIn.skipChecks) ? 3 : 1;

    if (happens(oneIn.startWithItsKeys)) {
      for (var i = 0; i < keys.length; i++) this.apply(keyEdits.assign, keys[i]);
      this.check();
    }
    if (happens(oneIn.askATwin)) this.makeTwin();
    for (var half = 0; half < 2; half++) {
      for (var made = 0; made < length / 2; made++) {
        this.apply(oneOf(edits), oneOf(keys), anyDescriptor(mayBeNonConfigurable));
        if (happens(editsPerCheck)) this.check();
      }
      var clearer = happens(oneIn.clearByHiding) ? keyEdits.hide : keyEdits.remove;
      this.clear(countedKeys(this.obj), clearer);
    }
    this.clear(ownKeys(this.obj), keyEdits.remove).apply(keyEdits.assign, oneOf(keys)).check();
  };

  // Makes one edit, and then deletes what it can.
  Walk.prototype.tryOnce = function (edit, key, descriptor) {
    if (happens(oneIn.askBeforeASingleEdit)) this.check();
    this.apply(edit, key, descriptor).check().clear(countedKeys(this.obj), keyEdits.remove);
  };

  // Adds each thing that is not counted, before and after `count` names. Then it hides the names
  // and deletes every key, so that an error shows even in a Boolean result.
  Walk.prototype.crowd = function (count) {
    var walk = this;
    function addUncounted(number) {
      rowsOf(uncountedEdits).forEach(function (edit) {
        walk.apply(edit, number);
        if (count === 0) walk.check();
      });
      walk.check();
    }

    addUncounted(0);
    if (count > 0) {
      this.apply(addNames, count).check();
      addUncounted(1);
      this.apply(hideNames, count);
    }
    this.clear(countedKeys(this.obj), keyEdits.remove).check().apply(removeNames, count).check();
  };

  // A subject says how to make the object at the start of a walk.
  function setUp(subject) {
    var create = Function("return " + subject.source + ";");
    return Object.assign({ changes: [] }, subject, { create: create });
  }

  return {
    Walk: Walk,
    setUp: setUp,
    edit: edit,
    keyEdits: keyEdits,
    objectEdits: objectEdits,
    arrayEdits: arrayEdits,
    uncountedEdits: uncountedEdits,
    kindEdits: kindEdits,
    keyGroups: keyGroups,
    descriptors: descriptors,
    oneIn: oneIn,
    rowsOf: rowsOf,
    below: below,
    happens: happens,
    oneOf: oneOf,
    draw: draw,
    anyDescriptor: anyDescriptor,
    ownKeys: ownKeys,
    countedKeys: countedKeys
  };
}
