// What lets Object.size count a store with holes in constant time. This file
// goes in src/objects.

#ifndef V8_OBJECTS_COUNTED_ELEMENTS_H_
#define V8_OBJECTS_COUNTED_ELEMENTS_H_

#include <unordered_map>

#include "src/objects/fixed-array.h"
#include "src/objects/js-objects.h"

namespace v8 {
namespace internal {

// Nothing counts the holes among fast elements. So a store that Object.size
// scans again and again becomes "counted": it gets a map of its own, as a
// copy-on-write store has, and the isolate keeps its count. Its object keeps
// its map, and code that reads elements sees no difference. Enough writes with
// no count between them give the store its plain map back.
//
// Whatever fills a hole, makes one or shortens an array must first test the
// store's map, and then tell this class or forget the count:
// - elements.cc, for all of C++;
// - the store handlers, the generic keyed store and the array builtins, through
//   counted-elements.tq;
// - TurboFan's stores and pop, through counted-elements-builder.h.
// To append to an array or lengthen it needs no test, since a count covers only
// the slots that were in use when it was taken.
class CountedElements {
 public:
  // A shorter store is as quick to scan.
  static constexpr int kMinLength = 128;

  // The two counted maps are the only unstable ones that a store can have,
  // which lets one test find both.
  template <typename Store>
  static bool IsCounted(Store store) {
    return V8_UNLIKELY(!store.map().is_stable());
  }

  // False until some store of this isolate is counted. Any thread may ask.
  static bool MayExist(Isolate* isolate);

  // The number of elements in the slots from {start} up to {end}.
  static int Scan(FixedArrayBase store, int start, int end);

  // The number of elements of an object of a holey kind, which uses the first
  // {length} slots of its store.
  static int Count(JSObject object, int length);

  // The rest is for a counted store.

  // Call this before a slot is written or popped. It does no harm if the write
  // then does not happen, as after a deoptimization.
  static void WillChange(FixedArrayBase store, int index);
  static void WillSetLength(FixedArrayBase store, int length);
  // Call this after WillChange(store, 0), once the other elements have moved
  // down. To move them, the heap may have moved the start of the store.
  static void DidShift(Address old_store, FixedArrayBase store);
  static void Forget(FixedArrayBase store);

 private:
  static constexpr int kNone = -1;

  struct Record {
    // While the store is counted, its first {end} slots hold {count} elements,
    // leaving out the slot {changing}. That is looked at after the write.
    int count = 0;
    int end = 0;
    int changing = kNone;
    int writes_left = 0;
  };

  // All is found by address, and so lasts only until a collection that can move
  // or free the objects of that generation.
  struct Generation {
    std::unordered_map<Address, Record> records_by_store;
    // An object outlasts the address of its store, which each shift changes.
    std::unordered_map<Address, int> scans_by_object;
    int collections = 0;
  };

  static Generation& GenerationOf(HeapObject object);
  static Record* RecordForWrite(FixedArrayBase store);
  static void FinishChange(FixedArrayBase store, Record* record);
  static void Shorten(FixedArrayBase store, Record* record, int end);

  Generation young_;
  Generation old_;
};

}  // namespace internal
}  // namespace v8

#endif  // V8_OBJECTS_COUNTED_ELEMENTS_H_
