// Object.size and Object.isEmpty as built-ins of JavaScriptCore. This file goes in
// Source/JavaScriptCore/runtime, and hooks.patch connects it to the engine.
//
// A "key" here is what Object.keys lists: an enumerable own property that is not a symbol.
// Two counts are cached, both in bytes that were padding, so no cell grows:
//
// - A Structure that could cache its list of keys caches their number. The DFG and the FTL read
//   it inline, or fold it to a constant.
// - A PropertyTable caches how many of its entries are not keys, until one of those is added,
//   removed or changed. That serves dictionaries.

#include "config.h"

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

unsigned PropertyTable::countKeys()
{
    if (m_uncountedEntries == unknownCount) {
        m_uncountedEntries = 0;
        forEachProperty([&](const auto& entry) {
            m_uncountedEntries += !isCountedKey(entry.key(), entry.attributes());
            return IterationStatus::Continue;
        });
    }
    return size() - m_uncountedEntries;
}

unsigned Structure::countKeys(VM& vm)
{
    // This flag says that every property is a key, and that none was ever deleted.
    if (isQuickPropertyAccessAllowedForEnumeration())
        return inlineSize() + outOfLineSize();
    PropertyTable* table = ensurePropertyTableIfNotEmpty(vm);
    return table ? table->countKeys() : 0;
}

void Structure::cacheKeyCount(size_t count)
{
    if (canCacheOwnPropertyNames() && count < unknownKeyCount)
        m_cachedKeyCount = count;
}

// Nothing records how many holes a vector has, so counting them takes linear time.
template<KeysWanted wanted>
static ALWAYS_INLINE size_t countNonHoles(VM& vm, unsigned length, const Invocable<bool(unsigned)> auto& hasElement)
{
    if constexpr (wanted == KeysWanted::Any) {
        // A loop that deletes elements would make a scan from the start longer each time. Random
        // probes find one of k elements in length / k steps, whatever the order of deletion.
        constexpr unsigned elementsPerProbe = 64;
        if (length && !hasElement(0)) {
            for (unsigned probes = length / elementsPerProbe; probes; --probes) {
                if (hasElement(vm.random().getUint32() % length))
                    return 1;
            }
        }
    }

    size_t count = 0;
    for (unsigned i = 0; i < length; ++i) {
        count += hasElement(i);
        if (wanted == KeysWanted::Any && count)
            break;
    }
    return count;
}

template<KeysWanted wanted>
static size_t countStoredElements(ArrayStorage* storage)
{
    SparseArrayValueMap* map = storage->m_sparseMap.get();
    if (!storage->inSparseMode())
        return storage->m_numValuesInVector + (map ? map->size() : 0);

    // Only in sparse mode can an element have other attributes than the default. Then the map has
    // all elements, whatever m_numValuesInVector says.
    size_t count = 0;
    for (auto& entry : *map) {
        count += !(entry.value.attributes() & PropertyAttribute::DontEnum);
        if (wanted == KeysWanted::Any && count)
            break;
    }
    return count;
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
        return countNonHoles<wanted>(vm, butterfly->publicLength(), [&](unsigned i) {
            return !!butterfly->contiguous().at(object, i);
        });
    case ALL_DOUBLE_INDEXING_TYPES:
        // A real NaN would have converted the vector, so here it is a hole.
        return countNonHoles<wanted>(vm, butterfly->publicLength(), [&](unsigned i) {
            return !std::isnan(butterfly->contiguousDouble().at(object, i));
        });
    case ALL_ARRAY_STORAGE_INDEXING_TYPES:
        return countStoredElements<wanted>(butterfly->arrayStorage());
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
    if (structure->cachedKeyCount() != Structure::unknownKeyCount)
        return structure->cachedKeyCount();

    size_t count;
    if (auto keysOfClass = countKeysOfClass(object)) {
        count = *keysOfClass + structure->countKeys(vm);
        if (wanted == KeysWanted::Count || !count)
            count += countElements<wanted>(vm, object);
    } else {
        count = countListedKeys(globalObject, object);
        RETURN_IF_EXCEPTION(scope, 0);
    }
    structure->cacheKeyCount(count);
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
