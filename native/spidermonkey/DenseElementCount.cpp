// [SMDOC] Counting dense elements
//
// Nothing records how many holes there are among an object's dense elements, so
// Object.size has to scan them. A count for every object would slow down every
// program. Instead, an object gets a count once it has been scanned many times,
// and loses it after many writes with no call in between.
//
// The counts are in a table of the zone, by unique id. A major GC empties it.
//
// A count covers only the elements below the initialized length of its last
// use, and the next use scans the rest. So appending needs no hook, and neither
// do the initDenseElement* methods, which fill what was just appended. These
// can change an element that is covered:
//
// * The other methods of NativeObject, and ArraySetLength. Each tests the
//   COUNTED flag of the elements, and calls a hook below.
//
// * The stub that fills a hole, and Warp's code for it. It guards on the shape,
//   and is not attached if that has the CountsDenseElements flag. Other
//   compiled code only appends, overwrites a value, or needs a packed array.
//
// A count is used only if the object has both flags and an entry in the table.
// So it is always safe to lose one of the three.

#include "vm/DenseElementCount.h"

#include <algorithm>

#include "gc/Zone.h"
#include "vm/JSContext.h"

#include "gc/StableCellHasher-inl.h"
#include "vm/JSObject-inl.h"
#include "vm/NativeObject-inl.h"

using namespace js;

// A shorter scan is never a reason to keep a count.
static constexpr uint32_t LongScan = 128;

// A count is worth keeping until its writes have cost about as much as a scan.
static uint32_t WritesWorthAScan(uint32_t length) {
  constexpr uint32_t MinWrites = 256;
  constexpr uint32_t ElementsPerWrite = 128;
  return MinWrites + length / ElementsPerWrite;
}

static uint32_t Scan(NativeObject* obj, uint32_t start, uint32_t end) {
  MOZ_ASSERT(start <= end && end <= obj->getDenseInitializedLength());
  const Value* elements = obj->getDenseElements();
  return std::count_if(elements + start, elements + end,
                       [](const Value& v) { return !v.isMagic(); });
}

/* static */
uint32_t DenseElementCount::get(JSContext* cx, Handle<NativeObject*> obj) {
  if (DenseElementCount* entry = lookup(obj)) {
    entry->extend(obj);
    return entry->count_;
  }

  uint32_t length = obj->getDenseInitializedLength();
  uint32_t count = Scan(obj, 0, length);
  if (length >= LongScan && noteScan(obj)) {
    start(cx, obj, count);
  }
  return count;
}

/* static */
bool DenseElementCount::any(JSContext* cx, Handle<NativeObject*> obj) {
  // This serves a stack and a queue without a count.
  uint32_t length = obj->getDenseInitializedLength();
  if (obj->containsDenseElement(0) || obj->containsDenseElement(length - 1)) {
    return true;
  }

  if (obj->hasDenseElementCount()) {
    return get(cx, obj) > 0;
  }

  uint32_t first = 0;
  while (first < length && !obj->containsDenseElement(first)) {
    first++;
  }
  if (first >= LongScan && noteScan(obj)) {
    start(cx, obj, Scan(obj, first, length));
  }
  return first < length;
}

// Returns whether the object has been scanned often enough to get a count.
/* static */
bool DenseElementCount::noteScan(NativeObject* obj) {
  uint32_t& flags = obj->getElementsHeader()->flags;
  if ((flags & ObjectElements::NumScansMask) == ObjectElements::NumScansMask) {
    return true;
  }
  flags += 1 << ObjectElements::NumScansShift;
  return false;
}

/* static */
void DenseElementCount::start(JSContext* cx, Handle<NativeObject*> obj,
                              uint32_t count) {
  DenseElementCount entry;
  entry.count_ = count;
  entry.end_ = obj->getDenseInitializedLength();
  entry.writesLeft_ = WritesWorthAScan(entry.end_);

  // The shape comes last, so that a failure cannot revive an old entry.
  uint64_t id;
  if (!gc::GetOrCreateUniqueId(obj, &id) ||
      !obj->zone()->denseElementCounts().put(id, entry) ||
      !JSObject::setFlag(cx, obj, ObjectFlag::CountsDenseElements)) {
    // The count is optional.
    cx->recoverFromOutOfMemory();
    return;
  }
  obj->getElementsHeader()->flags |= ObjectElements::COUNTED;
}

void DenseElementCount::extend(NativeObject* obj) {
  uint32_t length = obj->getDenseInitializedLength();
  count_ += Scan(obj, end_, length);
  end_ = length;
  writesLeft_ = WritesWorthAScan(length);
}

/* static */
DenseElementCount* DenseElementCount::lookup(NativeObject* obj) {
  if (!obj->hasDenseElementCount() ||
      !obj->hasFlag(ObjectFlag::CountsDenseElements)) {
    return nullptr;
  }
  auto p = obj->zone()->denseElementCounts().lookup(obj->uniqueId());
  return p ? &p->value() : nullptr;
}

/* static */
DenseElementCount* DenseElementCount::lookupForWrite(NativeObject* obj) {
  DenseElementCount* entry = lookup(obj);
  if (!entry || --entry->writesLeft_ == 0) {
    drop(obj);
    return nullptr;
  }
  return entry;
}

/* static */
void DenseElementCount::willSet(NativeObject* obj, uint32_t index,
                                bool toHole) {
  if (obj->containsDenseElement(index) != toHole) {
    return;
  }
  DenseElementCount* entry = lookupForWrite(obj);
  if (entry && index < entry->end_) {
    entry->count_ += toHole ? -1 : 1;
  }
}

/* static */
void DenseElementCount::willChangeFrom(NativeObject* obj, uint32_t start) {
  DenseElementCount* entry = lookupForWrite(obj);
  if (entry && start < entry->end_) {
    entry->count_ -= Scan(obj, start, entry->end_);
    entry->end_ = start;
  }
}

/* static */
void DenseElementCount::willShift(NativeObject* obj, uint32_t distance) {
  if (DenseElementCount* entry = lookupForWrite(obj)) {
    uint32_t covered = std::min(distance, entry->end_);
    entry->count_ -= Scan(obj, 0, covered);
    entry->end_ -= covered;
  }
}

/* static */
void DenseElementCount::didUnshift(NativeObject* obj, uint32_t distance) {
  if (DenseElementCount* entry = lookupForWrite(obj)) {
    entry->count_ += Scan(obj, 0, distance);
    entry->end_ += distance;
  }
}

/* static */
void DenseElementCount::drop(NativeObject* obj) {
  obj->zone()->denseElementCounts().remove(obj->uniqueId());
  obj->getElementsHeader()->flags &=
      ~(ObjectElements::COUNTED | ObjectElements::NumScansMask);
}

// A new shape can need a GC, so drop() leaves this to the next added element.
/* static */
void DenseElementCount::maybeClearShapeFlag(JSContext* cx,
                                            Handle<NativeObject*> obj) {
  if (obj->hasDenseElementCount()) {
    return;
  }
  ObjectFlags flags = obj->shape()->objectFlags();
  flags.clearFlag(ObjectFlag::CountsDenseElements);
  if (!Shape::replaceShape(cx, obj, flags, obj->taggedProto(),
                           obj->numFixedSlots())) {
    cx->recoverFromOutOfMemory();
  }
}
