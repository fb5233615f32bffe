// This file goes in src/objects.

#include "src/objects/counted-elements.h"

#include <algorithm>
#include <utility>

#include "src/execution/isolate-inl.h"
#include "src/execution/protectors.h"
#include "src/heap/heap-inl.h"
#include "src/objects/fixed-array-inl.h"
#include "src/objects/js-array.h"
#include "src/objects/js-objects-inl.h"
#include "src/objects/property-cell-inl.h"

namespace v8 {
namespace internal {

namespace {

// The first counted store deoptimizes all code that writes to holey elements,
// which a few scans would not repay.
constexpr int kScansBeforeCounting = 16;

// A write to a counted store costs about as much as a scan of so many slots.
constexpr int kSlotsPerWrite = 32;

// Generated code shifts a short array itself, and has no hook for that.
static_assert(CountedElements::kMinLength > JSArray::kMaxCopyElements + 1);

template <typename Store>
int ScanSlots(Store store, int start, int end) {
  Isolate* isolate = GetIsolateFromWritableObject(store);
  int count = 0;
  for (int i = start; i < end; i++) count += !store.is_the_hole(isolate, i);
  return count;
}

// Objects share a copy-on-write store, and Maglev's stores have no hook.
bool CanBeCounted(FixedArrayBase store, int length) {
  return length >= CountedElements::kMinLength && !store.IsCowArray() &&
         !v8_flags.maglev;
}

void StartCounting(FixedArrayBase store) {
  Isolate* isolate = GetIsolateFromWritableObject(store);
  isolate->heap()->no_counted_elements_protector().InvalidateProtector();
  ReadOnlyRoots roots(isolate);
  store.set_map_no_write_barrier(store.IsFixedDoubleArray()
                                     ? roots.counted_fixed_double_array_map()
                                     : roots.counted_fixed_array_map());
}

}  // namespace

// static
bool CountedElements::MayExist(Isolate* isolate) {
  return isolate->heap()->no_counted_elements_protector().value(kAcquireLoad) !=
         Smi::FromInt(Protectors::kProtectorValid);
}

// static
int CountedElements::Scan(FixedArrayBase store, int start, int end) {
  // The empty store is read-only, and serves for doubles too.
  if (start >= end) return 0;
  return store.IsFixedDoubleArray()
             ? ScanSlots(FixedDoubleArray::cast(store), start, end)
             : ScanSlots(FixedArray::cast(store), start, end);
}

// static
int CountedElements::Count(JSObject object, int length) {
  FixedArrayBase store = object.elements();
  if (!CanBeCounted(store, length)) return Scan(store, 0, length);

  auto& records = GenerationOf(store).records_by_store;
  if (!IsCounted(store)) {
    int& scans = GenerationOf(object).scans_by_object[object.ptr()];
    if (++scans < kScansBeforeCounting) return Scan(store, 0, length);
    scans = 0;
    records.erase(store.ptr());
    StartCounting(store);
  }
  Record* record = &records[store.ptr()];
  FinishChange(store, record);
  DCHECK_LE(record->end, length);
  record->count += Scan(store, record->end, length);
  record->end = length;
  record->writes_left = length / kSlotsPerWrite;
  return record->count;
}

// static
void CountedElements::WillChange(FixedArrayBase store, int index) {
  Record* record = RecordForWrite(store);
  if (record == nullptr || index >= record->end) return;
  // After a pop, a push would fill the last slot unseen.
  if (index == record->end - 1) return Shorten(store, record, index);
  record->count -= Scan(store, index, index + 1);
  record->changing = index;
}

// static
void CountedElements::WillSetLength(FixedArrayBase store, int length) {
  Record* record = RecordForWrite(store);
  if (record != nullptr && length < record->end) Shorten(store, record, length);
}

// static
void CountedElements::DidShift(Address old_store, FixedArrayBase store) {
  DCHECK(IsCounted(store));
  auto& records = GenerationOf(store).records_by_store;
  Record record = records.extract(old_store).mapped();
  DCHECK_EQ(0, record.changing);
  record.changing = kNone;
  if (--record.end < kMinLength) Forget(store);
  records[store.ptr()] = record;
}

// static
void CountedElements::Forget(FixedArrayBase store) {
  DCHECK(IsCounted(store));
  ReadOnlyRoots roots = store.GetReadOnlyRoots();
  store.set_map_no_write_barrier(store.IsFixedDoubleArray()
                                     ? roots.fixed_double_array_map()
                                     : roots.fixed_array_map());
}

// static
CountedElements::Generation& CountedElements::GenerationOf(HeapObject object) {
  Isolate* isolate = GetIsolateFromWritableObject(object);
  CountedElements* all = isolate->counted_elements();
  bool is_young = Heap::InYoungGeneration(object);
  Generation& generation = is_young ? all->young_ : all->old_;
  int collections =
      is_young ? isolate->heap()->gc_count() : isolate->heap()->ms_count();
  if (generation.collections != collections) {
    generation = Generation{{}, {}, collections};
  }
  return generation;
}

// Forgets the count instead, if it is lost or no longer worth keeping.
// static
CountedElements::Record* CountedElements::RecordForWrite(FixedArrayBase store) {
  DCHECK(IsCounted(store));
  auto& records = GenerationOf(store).records_by_store;
  auto found = records.find(store.ptr());
  if (found == records.end() || found->second.writes_left-- == 0) {
    Forget(store);
    return nullptr;
  }
  FinishChange(store, &found->second);
  return &found->second;
}

// static
void CountedElements::FinishChange(FixedArrayBase store, Record* record) {
  // A delete may have trimmed holes off the end of the store.
  record->end = std::min(record->end, store.length());
  int index = std::exchange(record->changing, kNone);
  if (index != kNone && index < record->end) {
    record->count += Scan(store, index, index + 1);
  }
}

// static
void CountedElements::Shorten(FixedArrayBase store, Record* record, int end) {
  if (end < kMinLength) return Forget(store);
  record->count -= Scan(store, end, record->end);
  record->end = end;
}

}  // namespace internal
}  // namespace v8
