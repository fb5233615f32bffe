// Object.size and Object.isEmpty as built-ins of JavaScriptCore. This file goes in
// Source/JavaScriptCore/runtime, and hooks.patch connects it to the engine.
//
// A "key" here is what Object.keys lists: an enumerable own property that is not a symbol.
// Three counts are new, all in bytes that were padding, so no cell grows:
//
// - A Structure that could cache its list of keys caches their number. The DFG and the FTL read
//   it inline, or fold it to a constant.
// - A PropertyTable that has been counted keeps the number of its entries that are not keys. That
//   serves dictionaries.
// - A SparseArrayValueMap keeps the number of its entries that are not enumerable.
//
// Nothing counts the holes in an Int32, Double or Contiguous vector, so such a vector is scanned.
// One that is scanned again and again is converted to ArrayStorage, which has a count.

#include "config.h"

#include "DeferTermination.h"
#include "JSArrayBufferViewInlines.h"
#include "JSCInlines.h"
#include "ObjectConstructor.h"
#include "PropertyNameArray.h"
#include "ProxyObject.h"
#include "StringObject.h"

WTF_ALLOW_UNSAFE_BUFFER_USAGE_BEGIN

namespace JSC {

// With Any, a count only has to tell whether it is zero.
enum class KeysWanted : bool { Count, Any };

// Entries come through Structure::add and addOrReplacePropertyWithoutTransition, go through take,
// and change through updateAttributeIfExists. All four adjust m_uncountedEntries. The other writers
// need not: seal and freeze leave DontEnum alone, and a copied or materialized table starts afresh.
unsigned PropertyTable::countKeys()
{
    if (!m_hasBeenCounted) {
        m_hasBeenCounted = true;
        m_uncountedEntries = 0;
        forEachProperty([&](const auto& entry) {
            m_uncountedEntries += !isCountedKey(entry.key(), entry.attributes());
            return IterationStatus::Continue;
        });
    }
    return size() - m_uncountedEntries;
}

void PropertyTable::adjustUncountedEntries(KeyType key, unsigned newAttributes)
{
    FindResult old = find(key);
    if (old.offset != invalidOffset)
        m_uncountedEntries += isCountedKey(key, old.attributes) - isCountedKey(key, newAttributes);
}

unsigned Structure::countKeys(VM& vm)
{
    // Adding a symbol, adding or making a non-enumerable property, and deleting any property each
    // clear this flag, and every transition inherits it. So here each offset in use holds a key.
    if (isQuickPropertyAccessAllowedForEnumeration())
        return inlineSize() + outOfLineSize();
    PropertyTable* table = ensurePropertyTableIfNotEmpty(vm);
    return table ? table->countKeys() : 0;
}

// Once a program can see an object, its keys change only with its Structure, unless that is a
// dictionary. A Structure can stop being a dictionary, but never starts, and none inherits a count.
void Structure::cacheKeyCount(size_t count)
{
    if (canCacheOwnPropertyNames() && count < unknownKeyCount)
        m_cachedKeyCount.storeRelaxed(count);
}

// Converts a vector whose scans have cost much more than that will. Other programs pay nothing for
// the count that it then has, since every tier already keeps it for ArrayStorage.
static void didScanVector(VM& vm, JSObject* object, unsigned scannedSlots)
{
    constexpr unsigned minimumSlots = 128;
    constexpr uint8_t scansBeforeConversion = 64;
    if (scannedSlots < minimumSlots)
        return;

    // Objects that share a counter are only converted sooner, so any number can take turns. The
    // per-cell bit, which nothing else uses, tells an object from a dead one at the same address.
    uint8_t& scans = vm.elementScanCounts[PtrHash<JSObject*>::hash(object) % vm.elementScanCounts.size()];
    if (!object->perCellBit()) {
        object->setPerCellBit(true);
        scans = 0;
    }
    if (++scans < scansBeforeConversion)
        return;
    scans = 0;
    object->ensureArrayStorage(vm);
}

// Afterwards the object may have another butterfly.
template<KeysWanted wanted>
static ALWAYS_INLINE size_t scanVector(VM& vm, JSObject* object, const Invocable<bool(unsigned)> auto& hasElement)
{
    unsigned length = object->butterfly()->publicLength();
    // Where the oldest ids are deleted first, the last slot is the one in use.
    if (wanted == KeysWanted::Any && length && hasElement(length - 1))
        return 1;

    size_t count = 0;
    unsigned i = 0;
    while (i < length && (wanted == KeysWanted::Count || !count))
        count += hasElement(i++);
    didScanVector(vm, object, i);
    return count;
}

// The engine needs m_numValuesInVector only to be right about whether there are holes. But in each
// tier, whatever fills or clears a slot adjusts it, and tryCreateUninitializedRestricted presets it
// for callers that fill every slot. hooks.patch corrects ClonedArguments::createEmpty, which counted
// each value twice, and Array.prototype.reverse, which could move one out of reach.
static size_t countStoredElements(ArrayStorage* storage)
{
    SparseArrayValueMap* map = storage->m_sparseMap.get();
    // Entering sparse mode moves all values to the map, and leaves m_numValuesInVector as it was.
    size_t count = storage->inSparseMode() ? 0 : storage->m_numValuesInVector;
    // Only forceSet writes an entry's attributes, and the map has no index that the vector has.
    return count + (map ? map->enumerableSize() : 0);
}

template<KeysWanted wanted>
static ALWAYS_INLINE size_t countElements(VM& vm, JSObject* object)
{
    Butterfly* butterfly = object->butterfly();
    switch (object->indexingType()) {
    case ALL_BLANK_INDEXING_TYPES:
    case ALL_UNDECIDED_INDEXING_TYPES:
        return 0;
    case ALL_INT32_INDEXING_TYPES:
    case ALL_CONTIGUOUS_INDEXING_TYPES:
        return scanVector<wanted>(vm, object, [&](unsigned i) {
            return !!butterfly->contiguous().at(object, i);
        });
    case ALL_DOUBLE_INDEXING_TYPES:
        // A real NaN would have converted the vector, so here it is a hole.
        return scanVector<wanted>(vm, object, [&](unsigned i) {
            return !std::isnan(butterfly->contiguousDouble().at(object, i));
        });
    case ALL_ARRAY_STORAGE_INDEXING_TYPES:
        return countStoredElements(butterfly->arrayStorage());
    default:
        RELEASE_ASSERT_NOT_REACHED();
    }
}

// The number of keys that a class has outside the Structure and the butterfly. Where there is no
// answer, only a list can tell, and a program may be able to see it being made.
static ALWAYS_INLINE std::optional<size_t> countKeysOfClass(JSObject* object)
{
    if (object->hasNonReifiedStaticProperties())
        return std::nullopt;
    if (!object->structure()->typeInfo().overridesAnyFormOfGetOwnPropertyNames())
        return 0;
    // A view that is detached or out of bounds has a length of zero.
    if (isTypedArrayType(object->type()))
        return jsCast<JSArrayBufferView*>(object)->length();

    switch (object->type()) {
    case StringObjectType:
    case DerivedStringObjectType:
        return jsCast<StringObject*>(object)->internalValue()->length();
    // These add only names that are not enumerable, such as "length".
    case ArrayType:
    case ClonedArgumentsType:
    case ErrorInstanceType:
    case JSFunctionType:
    case RegExpObjectType:
        return 0;
    default:
        return std::nullopt;
    }
}

static NEVER_INLINE size_t countListedKeys(JSGlobalObject* globalObject, JSObject* object)
{
    PropertyNameArray keyList(globalObject->vm(), PropertyNameMode::Strings, PrivateSymbolMode::Exclude);
    object->methodTable()->getOwnPropertyNames(object, globalObject, keyList, DontEnumPropertiesMode::Exclude);
    return keyList.size();
}

#if ASSERT_ENABLED
// Counts what getOwnPropertyNames would list, and reads none of the remembered numbers. It makes no
// identifiers for elements, of which a typed array can have 2 ** 32.
static size_t recountKeys(JSGlobalObject* globalObject, JSObject* object)
{
    VM& vm = globalObject->vm();
    DeferTermination deferTermination(vm);
    auto scope = DECLARE_CATCH_SCOPE(vm);

    PropertyNameArray names(vm, PropertyNameMode::Strings, PrivateSymbolMode::Exclude);
    // JSFunction only reorders its Structure's keys, but wrongly lists a deleted "name" after an enumerable "length".
    if (object->type() == JSFunctionType)
        object->structure()->getPropertyNamesFromStructure(vm, names, DontEnumPropertiesMode::Exclude);
    else
        object->getOwnNonIndexPropertyNames(globalObject, names, DontEnumPropertiesMode::Exclude);
    scope.assertNoException();
    size_t count = names.size();

    if (isTypedArrayType(object->type()))
        count += jsCast<JSArrayBufferView*>(object)->length();
    else if (auto* string = jsDynamicCast<StringObject*>(object))
        count += string->internalValue()->length();

    if (hasIndexedProperties(object->indexingType())) {
        Butterfly* butterfly = object->butterfly();
        for (unsigned i = std::min(butterfly->publicLength(), butterfly->vectorLength()); i--;)
            count += object->canGetIndexQuickly(i);
        if (object->hasSparseMap()) {
            for (auto& entry : *butterfly->arrayStorage()->m_sparseMap.get())
                count += !(entry.value.attributes() & PropertyAttribute::DontEnum);
        }
    }
    return count;
}

void assertKeyCount(JSGlobalObject* globalObject, JSObject* object, size_t count)
{
    size_t expected = recountKeys(globalObject, object);
    ASSERT_WITH_MESSAGE(count == expected, "counted %zu keys, but there are %zu", count, expected);
}
#endif

// The length of EnumerableOwnProperties(object, key).
template<KeysWanted wanted>
static ALWAYS_INLINE size_t countKeys(JSGlobalObject* globalObject, JSObject* object)
{
    VM& vm = globalObject->vm();
    auto scope = DECLARE_THROW_SCOPE(vm);

    // Object.keys skips a Proxy that has no trap to run, too.
    if (object->type() == ProxyObjectType) {
        auto* proxy = jsCast<ProxyObject*>(object);
        if (proxy->forwardsGetOwnPropertyNamesToTarget(DontEnumPropertiesMode::Exclude))
            object = proxy->target();
    }

    Structure* structure = object->structure();
    size_t count = structure->cachedKeyCount();
    if (count == Structure::unknownKeyCount) {
        auto keysOfClass = countKeysOfClass(object);
        if (!keysOfClass) {
            count = countListedKeys(globalObject, object);
            RETURN_IF_EXCEPTION(scope, 0);
            structure->cacheKeyCount(count);
            return count;
        }
        count = *keysOfClass + structure->countKeys(vm);
        if (wanted == KeysWanted::Count || !count)
            count += countElements<wanted>(vm, object);
        structure->cacheKeyCount(count);
    }
#if ASSERT_ENABLED
    if (wanted == KeysWanted::Count)
        assertKeyCount(globalObject, object, count);
    else
        ASSERT(!count == !recountKeys(globalObject, object));
#endif
    return count;
}

// Object.size ( obj ): spec/index.emu#sec-object.size
JSValue objectSize(JSGlobalObject* globalObject, JSValue obj)
{
    auto scope = DECLARE_THROW_SCOPE(globalObject->vm());

    // No program can tell that a string was not wrapped.
    if (obj.isString())
        return jsNumber(asString(obj)->length());

    // 1. Let coerced be ? ToObject(obj).
    JSObject* coerced = obj.toObject(globalObject);
    RETURN_IF_EXCEPTION(scope, { });
    // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
    size_t count = countKeys<KeysWanted::Count>(globalObject, coerced);
    RETURN_IF_EXCEPTION(scope, { });
    // 3. Return 𝔽(the number of elements in keyList).
    return jsNumber(count);
}

// Object.isEmpty ( obj ): spec/index.emu#sec-object.isempty
JSValue objectIsEmpty(JSGlobalObject* globalObject, JSValue obj)
{
    auto scope = DECLARE_THROW_SCOPE(globalObject->vm());

    if (obj.isString())
        return jsBoolean(!asString(obj)->length());

    // 1. Let coerced be ? ToObject(obj).
    JSObject* coerced = obj.toObject(globalObject);
    RETURN_IF_EXCEPTION(scope, { });
    // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
    size_t count = countKeys<KeysWanted::Any>(globalObject, coerced);
    RETURN_IF_EXCEPTION(scope, { });
    // 3. If keyList is empty, return true.
    // 4. Return false.
    return jsBoolean(!count);
}

JSC_DEFINE_HOST_FUNCTION(objectConstructorSize, (JSGlobalObject* globalObject, CallFrame* callFrame))
{
    return JSValue::encode(objectSize(globalObject, callFrame->argument(0)));
}

JSC_DEFINE_HOST_FUNCTION(objectConstructorIsEmpty, (JSGlobalObject* globalObject, CallFrame* callFrame))
{
    return JSValue::encode(objectIsEmpty(globalObject, callFrame->argument(0)));
}

} // namespace JSC

WTF_ALLOW_UNSAFE_BUFFER_USAGE_END
