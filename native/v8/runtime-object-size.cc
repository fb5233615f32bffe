// The part of Object.size and Object.isEmpty that object-size.tq leaves to the
// runtime. Wherever no program can tell, it counts keys where they are stored.

#include "src/base/utils/random-number-generator.h"
#include "src/execution/arguments-inl.h"
#include "src/execution/isolate-inl.h"
#include "src/numbers/conversions-inl.h"
#include "src/objects/arguments-inl.h"
#include "src/objects/counted-elements.h"
#include "src/objects/dictionary-inl.h"
#include "src/objects/js-array-buffer-inl.h"
#include "src/objects/js-array-inl.h"
#include "src/objects/keys.h"
#include "src/objects/swiss-name-dictionary-inl.h"
#include "src/objects/uncounted-entries.h"
#include "src/runtime/runtime-utils.h"

namespace v8 {
namespace internal {

namespace {

// A function that takes a {limit} may stop once it has counted that many keys.
constexpr size_t kNoLimit = std::numeric_limits<size_t>::max();

// Counts the keys among the first {slots} slots of a dictionary.
template <typename Dictionary>
int ScanEntries(Isolate* isolate, Dictionary dictionary, int slots,
                size_t limit) {
  ReadOnlyRoots roots(isolate);
  size_t count = 0;
  for (InternalIndex i : InternalIndex::Range(slots)) {
    Object key;
    if (!dictionary.ToKey(roots, i, &key)) continue;
    // Private names are symbols too.
    if (key.IsSymbol() || dictionary.DetailsAt(i).IsDontEnum()) continue;
    if (++count == limit) break;
  }
  return static_cast<int>(count);
}

template <typename Dictionary>
size_t CountEntries(Isolate* isolate, Dictionary dictionary, size_t limit) {
  // The shared empty dictionaries are read-only, and can remember nothing.
  int entries = dictionary.NumberOfElements();
  if (entries == 0) return 0;
  if (!UncountedEntries::AreKnown(dictionary)) {
    // Where a key is not found at once, a whole scan spares the next call one.
    constexpr int kFirstSlots = 64;
    int slots = dictionary.Capacity();
    if (limit == 1 && slots > kFirstSlots &&
        ScanEntries(isolate, dictionary, kFirstSlots, limit) > 0) {
      return 1;
    }
    int keys = ScanEntries(isolate, dictionary, slots, kNoLimit);
    UncountedEntries::Remember(dictionary, entries - keys);
  }
  return entries - UncountedEntries::Get(dictionary);
}

// Looks for an element among the first {length} slots, and may miss one.
bool ProbeForElement(Isolate* isolate, FixedArrayBase store, int length) {
  auto has = [=](int i) { return CountedElements::Scan(store, i, i + 1) > 0; };
  if (length > 0 && has(0)) return true;

  // A loop that deletes elements would make a scan from the start longer each
  // time. Random probes find one of k elements in length / k steps, whatever
  // the order of deletion. So few of them add little to a scan that finds none.
  // The generator is our own, and V8 changes its seed with each deletion.
  constexpr int kSlotsPerProbe = 64;
  if (length < kSlotsPerProbe) return false;
  base::RandomNumberGenerator random(isolate->elements_deletion_counter());
  for (int probes = length / kSlotsPerProbe; probes > 0; probes--) {
    if (has(random.NextInt(length))) return true;
  }
  return false;
}

// Counts the elements that {object} has in a dictionary, or in the first
// {length} slots of a fast store.
size_t CountStored(Isolate* isolate, JSObject object, FixedArrayBase store,
                   int length, size_t limit) {
  if (store.IsNumberDictionary()) {
    NumberDictionary dictionary = NumberDictionary::cast(store);
    return dictionary.requires_slow_elements()
               ? CountEntries(isolate, dictionary, limit)
               : dictionary.NumberOfElements();
  }
  // Outside a dictionary, every element is enumerable.
  if (limit == 1 && !CountedElements::IsCounted(store) &&
      ProbeForElement(isolate, store, length)) {
    return 1;
  }
  return IsHoleyElementsKindForRead(object.GetElementsKind())
             ? CountedElements::Count(object, length)
             : CountedElements::Scan(store, 0, length);
}

// An argument is either mapped to its parameter, and so enumerable, or stored.
size_t CountArguments(Isolate* isolate, JSObject object, size_t limit) {
  auto elements = SloppyArgumentsElements::cast(object.elements());
  size_t count = 0;
  for (int i = 0; i < elements.length(); i++) {
    count += !elements.mapped_entries(i, kRelaxedLoad).IsTheHole(isolate);
    if (count == limit) return count;
  }
  FixedArray store = elements.arguments();
  return count + CountStored(isolate, object, store, store.length(), limit);
}

size_t CountElements(Isolate* isolate, JSObject object, size_t limit) {
  DisallowGarbageCollection no_gc;
  ElementsKind kind = object.GetElementsKind();
  FixedArrayBase store = object.elements();
  if (IsTypedArrayOrRabGsabTypedArrayElementsKind(kind)) {
    return JSTypedArray::cast(object).GetLength();
  }
  if (IsSloppyArgumentsElementsKind(kind)) {
    return CountArguments(isolate, object, limit);
  }
  if (IsStringWrapperElementsKind(kind)) {
    return String::cast(JSPrimitiveWrapper::cast(object).value()).length() +
           CountStored(isolate, object, store, store.length(), limit);
  }
  if (IsDictionaryElementsKind(kind) || !object.IsJSArray()) {
    return CountStored(isolate, object, store, store.length(), limit);
  }
  // The store of an array can be longer than the array.
  int length = Smi::ToInt(JSArray::cast(object).length());
  return IsHoleyElementsKindForRead(kind)
             ? CountStored(isolate, object, store, length, limit)
             : length;
}

// Also sets the map's enum length, as Object.keys would, so that the next call
// for this map can stay in the builtin.
size_t CountFastProperties(Isolate* isolate, Handle<Map> map) {
  if (map->EnumLength() != kInvalidEnumCacheSentinel) return map->EnumLength();

  int count = map->NumberOfEnumerableProperties();
  if (!map->OnlyHasSimpleProperties()) return count;

  // A map may have an enum length only if its enum cache is that long.
  EnumCache cache = map->instance_descriptors(isolate).enum_cache();
  if (count <= cache.keys().length()) {
    map->SetEnumLength(count);
  } else {
    FastKeyAccumulator::InitializeFastPropertyEnumCache(isolate, map, count);
  }
  return count;
}

size_t CountProperties(Isolate* isolate, Handle<JSObject> object,
                       size_t limit) {
  if (object->HasFastProperties()) {
    return CountFastProperties(isolate, handle(object->map(), isolate));
  }
  if (V8_ENABLE_SWISS_NAME_DICTIONARY_BOOL) {
    SwissNameDictionary dictionary = object->property_dictionary_swiss();
    return ScanEntries(isolate, dictionary, dictionary.Capacity(), limit);
  }
  return CountEntries(isolate, object->property_dictionary(), limit);
}

// Special receivers are proxies, globals, module namespaces, and API objects
// with an interceptor or an access check. A program can see their keys being
// listed. Another thread can write to a shared array.
bool MustListKeys(Map map) {
  return map.IsSpecialReceiverMap() || !map.IsJSObjectMap() ||
         map.elements_kind() == SHARED_ARRAY_ELEMENTS;
}

#ifdef DEBUG
// Counts the keys again, and trusts no kind and no number that is kept.
size_t ScanKeys(Isolate* isolate, JSObject object) {
  size_t count =
      object.HasFastProperties() ? object.map().NumberOfEnumerableProperties()
      : V8_ENABLE_SWISS_NAME_DICTIONARY_BOOL
          ? object.property_dictionary_swiss().NumberOfEnumerableProperties()
          : object.property_dictionary().NumberOfEnumerableProperties();
  if (object.IsJSTypedArray()) {
    return count + JSTypedArray::cast(object).GetLength();
  }
  if (object.HasStringWrapperElements()) {
    count += String::cast(JSPrimitiveWrapper::cast(object).value()).length();
  }

  FixedArrayBase store = object.elements();
  if (store.IsSloppyArgumentsElements()) {
    SloppyArgumentsElements elements = SloppyArgumentsElements::cast(store);
    for (int i = 0; i < elements.length(); i++) {
      count += !elements.mapped_entries(i, kRelaxedLoad).IsTheHole(isolate);
    }
    store = elements.arguments();
  }
  if (store.IsNumberDictionary()) {
    return count + NumberDictionary::cast(store).NumberOfEnumerableProperties();
  }
  return count + CountedElements::Scan(store, 0, store.length());
}
#endif  // DEBUG

}  // namespace

// The length of EnumerableOwnProperties(receiver, key). With {stop_at_first},
// the result only tells whether that is zero.
RUNTIME_FUNCTION(Runtime_ObjectCountKeys) {
  HandleScope scope(isolate);
  DCHECK_EQ(2, args.length());
  Handle<JSReceiver> receiver = args.at<JSReceiver>(0);
  bool stop_at_first = args[1].IsTrue(isolate);

  if (MustListKeys(receiver->map())) {
    Handle<FixedArray> keys;
    ASSIGN_RETURN_FAILURE_ON_EXCEPTION(
        isolate, keys,
        KeyAccumulator::GetKeys(isolate, receiver, KeyCollectionMode::kOwnOnly,
                                ENUMERABLE_STRINGS,
                                GetKeysConversion::kKeepNumbers));
    return Smi::FromInt(keys->length());
  }

  Handle<JSObject> object = Handle<JSObject>::cast(receiver);
  size_t limit = stop_at_first ? 1 : kNoLimit;
  size_t count = CountProperties(isolate, object, limit);
  if (count < limit) count += CountElements(isolate, *object, limit);
  DCHECK_EQ(std::min(count, limit),
            std::min(ScanKeys(isolate, *object), limit));
  return *isolate->factory()->NewNumberFromSize(count);
}

RUNTIME_FUNCTION(Runtime_WillChangeElement) {
  SealHandleScope shs(isolate);
  DCHECK_EQ(2, args.length());
  CountedElements::WillChange(FixedArrayBase::cast(args[0]),
                              NumberToInt32(args[1]));
  return ReadOnlyRoots(isolate).undefined_value();
}

}  // namespace internal
}  // namespace v8
