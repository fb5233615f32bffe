// The part of Object.size and Object.isEmpty that object-size.tq leaves to the
// runtime. Wherever no program can tell, it counts keys where they are stored.

#include "src/execution/arguments-inl.h"
#include "src/execution/isolate-inl.h"
#include "src/objects/dictionary-inl.h"
#include "src/objects/elements.h"
#include "src/objects/js-array-buffer-inl.h"
#include "src/objects/js-array-inl.h"
#include "src/objects/keys.h"
#include "src/objects/swiss-name-dictionary-inl.h"
#include "src/runtime/runtime-utils.h"

namespace v8 {
namespace internal {

namespace {

// A function that takes a {limit} may stop once it has counted that many keys.
constexpr size_t kNoLimit = std::numeric_limits<size_t>::max();

template <typename Dictionary>
size_t CountEntries(Isolate* isolate, Dictionary dictionary, size_t limit) {
  ReadOnlyRoots roots(isolate);
  size_t count = 0;
  for (InternalIndex i : dictionary.IterateEntries()) {
    Object key;
    if (!dictionary.ToKey(roots, i, &key)) continue;
    // Private names are symbols too.
    if (key.IsSymbol() || dictionary.DetailsAt(i).IsDontEnum()) continue;
    if (++count == limit) break;
  }
  return count;
}

// The same count for a whole NameDictionary. Whether an entry is in use cannot
// be predicted, so this does not ask. It looks for the few that do not count.
size_t CountAllEntries(NameDictionary dictionary) {
  constexpr int kLookahead = 64;
  const int mask = dictionary.Capacity() - 1;
  size_t count = dictionary.NumberOfElements();
  for (InternalIndex i : dictionary.IterateEntries()) {
    // The keys lie all over the heap, and waiting for them is most of the cost.
    InternalIndex ahead((i.as_int() + kLookahead) & mask);
    __builtin_prefetch(reinterpret_cast<void*>(dictionary.KeyAt(ahead).ptr()));
    Object stored = dictionary.get(NameDictionary::EntryToIndex(i) +
                                   NameDictionary::kEntryDetailsIndex);
    // An unused entry has an oddball for its key, and maybe for its details.
    PropertyDetails details(stored.IsSmi() ? Smi::cast(stored) : Smi::zero());
    count -= dictionary.KeyAt(i).IsSymbol() | details.IsDontEnum();
  }
  return count;
}

template <typename Store>
size_t CountNonHoles(Isolate* isolate, JSObject object, size_t limit) {
  // The store of an array can be longer than the array.
  int length = object.IsJSArray() ? Smi::ToInt(JSArray::cast(object).length())
                                  : object.elements().length();
  size_t count = 0;
  for (int i = 0; i < length && count < limit; i++) {
    count += !Store::cast(object.elements()).is_the_hole(isolate, i);
  }
  return count;
}

size_t CountElements(Isolate* isolate, JSObject object, size_t limit) {
  DisallowGarbageCollection no_gc;
  ElementsKind kind = object.GetElementsKind();
  if (IsTypedArrayOrRabGsabTypedArrayElementsKind(kind)) {
    return JSTypedArray::cast(object).GetLength();
  }
  if (IsDictionaryElementsKind(kind)) {
    return CountEntries(isolate, object.element_dictionary(), limit);
  }
  // Outside a dictionary, every element is enumerable.
  if (IsHoleyElementsKindForRead(kind)) {
    return IsDoubleElementsKind(kind)
               ? CountNonHoles<FixedDoubleArray>(isolate, object, limit)
               : CountNonHoles<FixedArray>(isolate, object, limit);
  }
  return object.GetElementsAccessor()->NumberOfElements(object);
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
    return CountEntries(isolate, object->property_dictionary_swiss(), limit);
  }
  NameDictionary dictionary = object->property_dictionary();
  return limit == kNoLimit ? CountAllEntries(dictionary)
                           : CountEntries(isolate, dictionary, limit);
}

// Special receivers are proxies, globals, module namespaces, and API objects
// with an interceptor or an access check. A program can see their keys being
// listed. The three kinds of elements are too rare to be worth more code.
bool MustListKeys(Map map) {
  ElementsKind kind = map.elements_kind();
  return map.IsSpecialReceiverMap() || !map.IsJSObjectMap() ||
         kind == SLOW_SLOPPY_ARGUMENTS_ELEMENTS ||
         kind == SLOW_STRING_WRAPPER_ELEMENTS || kind == SHARED_ARRAY_ELEMENTS;
}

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
  return *isolate->factory()->NewNumberFromSize(count);
}

}  // namespace internal
}  // namespace v8
