// Object.size and Object.isEmpty as built-ins of SpiderMonkey. This file goes
// in js/src/builtin, and hooks.patch connects it to the engine.
//
// A "key" here is what Object.keys lists: an enumerable own property that is
// not a symbol. A native object has its keys in two places:
//
// * Elements. Every dense or typed array element is enumerable. Where there may
//   be holes, DenseElementCount has the answer.
//
// * The shape. A shared shape never changes, so it counts its keys when first
//   asked, and remembers. Its map can grow, but only past the shape's length.
//
//   A dictionary's last PropMap holds a count. JIT code never changes such a
//   map, and C++ has a hook wherever it does: in toDictionaryMode, addProperty,
//   removeProperty, densifyElements, and the two methods that change flags.
//   Compacting and freezing leave the same keys enumerable, and a new last map
//   gets the count from handOffLastMapStateTo.
//
// The two counts of the shape use bits that were spare, so no GC thing grows.
// Shape.h already asserts the size of a shape, for 32-bit and 64-bit targets.

#include "builtin/Object.h"
#include "jit/CacheIRGenerator.h"
#include "jit/InlinableNatives.h"
#include "vm/DenseElementCount.h"
#include "vm/GeckoProfiler.h"
#include "vm/TypedArrayObject.h"

#include "vm/GeckoProfiler-inl.h"
#include "vm/JSObject-inl.h"
#include "vm/NativeObject-inl.h"

using namespace js;
using namespace js::jit;

// With AnyKey, a count only has to tell whether it is zero.
enum class Wanted { Count, AnyKey };

static uint32_t CountKeysSlow(NativeShape* shape) {
  uint32_t count = 0;
  for (ShapePropertyIter<NoGC> iter(shape); !iter.done(); iter++) {
    count += PropMap::isCountedKey(iter->key(), iter->flags());
  }
  return count;
}

uint32_t SharedShape::computeKeyCount() {
  uint32_t count = CountKeysSlow(this);
  if (count < UnknownKeyCount) {
    cachedKeyCount_ = count;
  }
  return count;
}

static MOZ_ALWAYS_INLINE uint32_t CountShapeKeys(NativeObject* obj) {
  uint32_t count = obj->inDictionaryMode()
                       ? obj->dictionaryShape()->propMap()->keyCount()
                       : obj->sharedShape()->keyCount();
  MOZ_ASSERT(count == CountKeysSlow(obj->shape()));
  return count;
}

#ifdef DEBUG
static bool AgreesWithScan(Wanted wanted, NativeObject* obj, uint32_t count) {
  uint32_t scanned = 0;
  for (uint32_t i = 0; i < obj->getDenseInitializedLength(); i++) {
    scanned += obj->containsDenseElement(i);
  }
  return wanted == Wanted::Count ? count == scanned : !count == !scanned;
}
#endif

template <Wanted wanted>
static MOZ_ALWAYS_INLINE size_t CountElements(JSContext* cx,
                                              NativeObject* obj) {
  if (obj->is<TypedArrayObject>()) {
    // This is the bound of every access. A view that is detached or out of
    // bounds has none.
    return obj->as<TypedArrayObject>().length().valueOr(0);
  }

  // The JITs too rely on packed elements to have no hole below this length.
  uint32_t length = obj->getDenseInitializedLength();
  if (length == 0 || obj->denseElementsArePacked()) {
    MOZ_ASSERT(AgreesWithScan(wanted, obj, length));
    return length;
  }

  Rooted<NativeObject*> rooted(cx, obj);
  uint32_t count = wanted == Wanted::Count ? DenseElementCount::get(cx, rooted)
                                           : DenseElementCount::any(cx, rooted);
  MOZ_ASSERT(AgreesWithScan(wanted, rooted, count));
  return count;
}

template <Wanted wanted>
static MOZ_ALWAYS_INLINE size_t CountStoredKeys(JSContext* cx,
                                                NativeObject* obj) {
  size_t count = CountShapeKeys(obj);
  if (wanted == Wanted::AnyKey && count > 0) {
    return count;
  }
  return count + CountElements<wanted>(cx, obj);
}

// Proxies, including module namespaces, and classes that list their own keys.
static MOZ_ALWAYS_INLINE bool MustListKeys(JSObject* obj) {
  return !obj->is<NativeObject>() || obj->getClass()->getNewEnumerate();
}

// Whether the shape and the elements of |obj| hold all of its keys.
static MOZ_ALWAYS_INLINE bool HasOnlyStoredKeys(JSObject* obj) {
  if (MustListKeys(obj)) {
    return false;
  }

  // An enumerate hook defines lazy properties. Those of a function are not
  // enumerable, so they can stay lazy.
  return !obj->getClass()->getEnumerate() || obj->is<JSFunction>();
}

// The length that keyList would have, if that is known without running any
// hook. No script can tell that the steps were skipped.
template <Wanted wanted>
static MOZ_ALWAYS_INLINE bool TryCountKeys(JSContext* cx, HandleValue v,
                                           size_t* count) {
  if (v.isObject() && HasOnlyStoredKeys(&v.toObject())) {
    *count = CountStoredKeys<wanted>(cx, &v.toObject().as<NativeObject>());
    return true;
  }
  if (v.isString()) {
    *count = v.toString()->length();
    return true;
  }
  return false;
}

// The length of EnumerableOwnProperties(obj, key), for any object.
template <Wanted wanted>
static bool CountKeys(JSContext* cx, HandleObject obj, size_t* count) {
  if (MustListKeys(obj)) {
    int32_t length;
    if (!obj_keys_length(cx, obj, length)) {
      return false;
    }
    *count = length;
    return true;
  }

  // Arguments and String objects define their indexed properties lazily.
  JSEnumerateOp resolveAll = obj->getClass()->getEnumerate();
  if (resolveAll && !resolveAll(cx, obj)) {
    return false;
  }

  *count = CountStoredKeys<wanted>(cx, &obj->as<NativeObject>());
  return true;
}

// Object.size ( obj ): spec/index.emu#sec-object.size
bool js::obj_size(JSContext* cx, unsigned argc, Value* vp) {
  CallArgs args = CallArgsFromVp(argc, vp);

  size_t count;
  if (!TryCountKeys<Wanted::Count>(cx, args.get(0), &count)) {
    AutoJSMethodProfilerEntry pseudoFrame(cx, "Object", "size");

    // 1. Let coerced be ? ToObject(obj).
    RootedObject coerced(cx, ToObject(cx, args.get(0)));
    if (!coerced) {
      return false;
    }

    // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
    if (!CountKeys<Wanted::Count>(cx, coerced, &count)) {
      return false;
    }
  }

  // 3. Return 𝔽(the number of elements in keyList).
  args.rval().setNumber(count);
  return true;
}

// Object.isEmpty ( obj ): spec/index.emu#sec-object.isempty
bool js::obj_isEmpty(JSContext* cx, unsigned argc, Value* vp) {
  CallArgs args = CallArgsFromVp(argc, vp);

  size_t count;
  if (!TryCountKeys<Wanted::AnyKey>(cx, args.get(0), &count)) {
    AutoJSMethodProfilerEntry pseudoFrame(cx, "Object", "isEmpty");

    // 1. Let coerced be ? ToObject(obj).
    RootedObject coerced(cx, ToObject(cx, args.get(0)));
    if (!coerced) {
      return false;
    }

    // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
    if (!CountKeys<Wanted::AnyKey>(cx, coerced, &count)) {
      return false;
    }
  }

  // 3. If keyList is empty, return true.
  // 4. Return false.
  args.rval().setBoolean(count == 0);
  return true;
}

// The inline cache of both methods. Where the shape alone decides the answer,
// the stub returns a constant. Warp transpiles it with no further code.
AttachDecision InlinableNativeIRGenerator::tryAttachObjectSize(
    InlinableNative native) {
  // Expecting one object argument.
  if (argc_ != 1 || !args_[0].isObject()) {
    return AttachDecision::NoAction;
  }

  // A stub for each shape would soon make the site megamorphic. A plain call
  // to this native serves every shape, and is faster than that.
  if (!isFirstStub()) {
    return AttachDecision::NoAction;
  }

  // The shape implies the class, so these two checks need no guard.
  JSObject* obj = &args_[0].toObject();
  if (!HasOnlyStoredKeys(obj) || obj->is<TypedArrayObject>()) {
    return AttachDecision::NoAction;
  }

  // A dictionary's shape does not last, and elements are not in the shape.
  auto* nobj = &obj->as<NativeObject>();
  if (nobj->inDictionaryMode() || nobj->getDenseInitializedLength() != 0) {
    return AttachDecision::NoAction;
  }

  initializeInputOperand();

  // Guard callee is this one of the two methods.
  emitNativeCalleeGuard();

  // Guard the argument has this shape, and has gained no elements.
  ValOperandId valId = writer.loadArgumentFixedSlot(ArgumentKind::Arg0, argc_);
  ObjOperandId objId = writer.guardToObject(valId);
  writer.guardShape(objId, nobj->shape());
  writer.guardNoDenseElements(objId);

  uint32_t count = CountShapeKeys(nobj);
  if (native == InlinableNative::ObjectIsEmpty) {
    writer.loadBooleanResult(count == 0);
  } else {
    writer.loadInt32Result(writer.loadInt32Constant(count));
  }
  writer.returnFromIC();

  trackAttached("ObjectSize");
  return AttachDecision::Attach;
}
