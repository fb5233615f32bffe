// What lets Object.size count a dictionary in constant time. This file goes in
// src/objects.

#ifndef V8_OBJECTS_UNCOUNTED_ENTRIES_H_
#define V8_OBJECTS_UNCOUNTED_ENTRIES_H_

#include "src/objects/dictionary.h"

namespace v8 {
namespace internal {

// A dictionary knows its number of entries. Object.size also needs the number
// that it must leave out: symbols, and entries that are not enumerable. A scan
// finds that number, and the dictionary remembers it until such an entry is
// added, removed or changed.
//
// The number is kept in the last word of the prefix, whose lowest bit stays
// V8's. The other bits hold ~number, so the word is negative while the number
// is known. They are spare in a NameDictionary's flags, and in the maximum key
// of a NumberDictionary that requires slow elements. Any other NumberDictionary
// has only enumerable entries.
class UncountedEntries : public AllStatic {
 public:
  static constexpr int kFlagsOffset =
      FixedArray::OffsetOfElementAt(NameDictionary::kFlagsIndex);

  template <typename Dictionary>
  static bool AreKnown(Dictionary dictionary) {
    // A new NumberDictionary has undefined here. The sign is tested first, so
    // that a program which never counts pays for no other test.
    Object word = dictionary.get(kIndex<Dictionary>);
    return V8_UNLIKELY(Internals::SmiValue(word.ptr()) < 0) && word.IsSmi();
  }

  template <typename Dictionary>
  static int Get(Dictionary dictionary) {
    DCHECK(AreKnown(dictionary));
    return ~(Smi::ToInt(dictionary.get(kIndex<Dictionary>)) >> 1);
  }

  template <typename Dictionary>
  static void Remember(Dictionary dictionary, int number) {
    SetSpareBits(dictionary, ~number);
  }

  // Call this before {entry} gets new {details}, and before it loses its key.
  template <typename Dictionary>
  static void WillChange(Dictionary dictionary, InternalIndex entry,
                         PropertyDetails details) {
    if (V8_LIKELY(!AreKnown(dictionary))) return;
    // An entry that was never used has undefined for its details.
    Object old = dictionary.get(Dictionary::EntryToIndex(entry) +
                                Dictionary::kEntryDetailsIndex);
    if (dictionary.KeyAt(entry).IsSymbol() || details.IsDontEnum() ||
        (old.IsSmi() && PropertyDetails(Smi::cast(old)).IsDontEnum())) {
      SetSpareBits(dictionary, 0);
    }
  }

 private:
  template <typename Dictionary>
  static constexpr int kIndex = Dictionary::kElementsStartIndex - 1;
  static_assert(NameDictionary::kElementsStartIndex - 1 ==
                NameDictionary::kFlagsIndex);
  static_assert(NumberDictionary::kElementsStartIndex - 1 ==
                NumberDictionary::kMaxNumberKeyIndex);

  template <typename Dictionary>
  static void SetSpareBits(Dictionary dictionary, int bits) {
    int lowest_bit = Smi::ToInt(dictionary.get(kIndex<Dictionary>)) & 1;
    dictionary.set(kIndex<Dictionary>, Smi::FromInt(bits * 2 + lowest_bit));
  }
};

}  // namespace internal
}  // namespace v8

#endif  // V8_OBJECTS_UNCOUNTED_ENTRIES_H_
