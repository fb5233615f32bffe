// Object.size and Object.isEmpty as built-ins of QuickJS. hooks.patch includes this file in
// quickjs.c, and gives each shape a key_count: the number of its enumerable String keys.
//
// Only add_shape_property, delete_property and js_update_property_flags change which keys count,
// and each has a hook. By then the object has a shape of its own. A shape that is cloned, resized
// or compacted is copied whole, and one that is shared has the same atoms and flags. The other
// writes to a property's flags, in JS_DefineProperty and JS_AutoInitProperty, leave
// JS_PROP_ENUMERABLE as it is. An atom's type does not change while a shape holds the atom.

// 1 if a property belongs in key_count, or else 0. Symbols and private names are not Strings.
static inline int js_is_counted_key(JSContext *ctx, JSAtom atom, int flags)
{
    // JS_AtomIsString says the same, but its call would double what the hooks cost.
    return (flags & JS_PROP_ENUMERABLE) &&
           (__JS_AtomIsTaggedInt(atom) ||
            ctx->rt->atom_array[atom]->atom_type == JS_ATOM_TYPE_STRING);
}

// Finds the length that keyList would have, in constant time and with no allocation. Returns FALSE
// where the steps must run, because a program could see them: a Proxy has traps, a module namespace
// throws for an uninitialized binding, and an embedder's exotic class may do anything.
static inline BOOL js_get_key_count(JSContext *ctx, uint32_t *count, JSValueConst obj)
{
    JSObject *p;

    if (unlikely(!JS_IsObject(obj))) {
        if (!JS_IsString(obj))
            return FALSE;
        // ToObject would flatten a rope. This is the length that scripts see.
        *count = string_rope_get_len(obj);
        return TRUE;
    }
    p = JS_VALUE_GET_OBJ(obj);
    *count = p->shape->key_count;
    if (!p->is_exotic)
        return TRUE;
    // Typed arrays, and dense arrays and arguments, keep their elements outside the shape. All of
    // those are enumerable. The count is their bound for every access, and there are no holes: an
    // array that gets one stops being fast, and detaching a buffer sets its views' counts to 0.
    // Only js_allocate_fast_array sets the count ahead, on an array that no script can see yet.
    if (p->fast_array) {
        *count += p->u.array.count;
        return TRUE;
    }
    // js_string_define_own_property keeps the indices of the characters out of the shape.
    if (p->class_id == JS_CLASS_STRING) {
        *count += js_string_obj_get_length(ctx, obj);
        return TRUE;
    }
    // Any other array or arguments object has moved its elements into the shape.
    return p->class_id == JS_CLASS_ARRAY || p->class_id == JS_CLASS_ARGUMENTS;
}

// Makes the list that Object.keys makes, and keeps only its length. Frees coerced.
static __exception int js_count_listed_keys(JSContext *ctx, uint32_t *count, JSValue coerced)
{
    JSValue key_list;
    int ret;

    key_list = JS_GetOwnPropertyNames2(ctx, coerced, JS_GPN_ENUM_ONLY | JS_GPN_STRING_MASK,
                                       JS_ITERATOR_KIND_KEY);
    JS_FreeValue(ctx, coerced);
    if (JS_IsException(key_list))
        return -1;
    ret = js_get_length32(ctx, count, key_list);
    JS_FreeValue(ctx, key_list);
    return ret;
}

// Object.size ( obj ): spec/index.emu#sec-object.size
static JSValue js_object_size(JSContext *ctx, JSValueConst this_val, int argc, JSValueConst *argv)
{
    uint32_t count;

    if (!js_get_key_count(ctx, &count, argv[0])) {
        // 1. Let coerced be ? ToObject(obj).
        JSValue coerced = JS_ToObject(ctx, argv[0]);
        if (JS_IsException(coerced))
            return JS_EXCEPTION;
        // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
        if (js_count_listed_keys(ctx, &count, coerced))
            return JS_EXCEPTION;
    }
    // 3. Return 𝔽(the number of elements in keyList).
    return JS_NewUint32(ctx, count);
}

// Object.isEmpty ( obj ): spec/index.emu#sec-object.isempty
static JSValue js_object_isEmpty(JSContext *ctx, JSValueConst this_val, int argc, JSValueConst *argv)
{
    uint32_t count;

    if (!js_get_key_count(ctx, &count, argv[0])) {
        // 1. Let coerced be ? ToObject(obj).
        JSValue coerced = JS_ToObject(ctx, argv[0]);
        if (JS_IsException(coerced))
            return JS_EXCEPTION;
        // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
        if (js_count_listed_keys(ctx, &count, coerced))
            return JS_EXCEPTION;
    }
    // 3. If keyList is empty, return true.
    if (count == 0)
        return JS_TRUE;
    // 4. Return false.
    return JS_FALSE;
}
