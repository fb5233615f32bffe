// What lets Object.size count a dictionary in constant time. This file goes in
// src/objects.

#ifndef V8_OBJECTS_UNCOUNTED_ENTRIES_H_
#define V8_OBJECTS_UNCOUNTED_ENTRIES_H_

#include "src/objects/dictionary.h"

namespace v8 {
namespace internal {

// A dictionary knows its number of entries. Object.size also needs the number
// that it must leave out: symbols, and entries that are not enumerable. A scan
// finds that number, and from then on the dictionary keeps it up to date. C++
// writes every entry through DetailsAtPut and ClearEntry. Generated code writes
// only names, in InsertEntry and DictionarySpecificDelete. Each has a hook.
//
// The number is kept in the last word of the prefix, whose lowest bit stays
// V8's. The other bits hold ~number, so the word is negative while the number
// is known. They are spare in a NameDictionary's flags, and in the maximum key
// of a NumberDictionary that requires slow elements. V8's own writes to the
// word keep those bits or clear them, and a rehash copies them.
class V8_EXPORT_PRIVATE UncountedEntries : public AllStatic {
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
    DCHECK_LE(0, number);
    int lowest_bit = Smi::ToInt(dictionary.get(kIndex<Dictionary>)) & 1;
    dictionary.set(kIndex<Dictionary>, Smi::FromInt(~number * 2 + lowest_bit));
  }

  // Call this before {entry} gets new {details}. By then a new entry has its
  // key, and a cleared one has lost it.
  template <typename Dictionary>
  static void WillSetDetails(Dictionary dictionary, InternalIndex entry,
                             PropertyDetails details) {
    if (AreKnown(dictionary)) AdjustForDetails(dictionary, entry, details);
  }

  // Call this before {entry} loses its key.
  template <typename Dictionary>
  static void WillClear(Dictionary dictionary, InternalIndex entry) {
    if (AreKnown(dictionary)) AdjustForClearing(dictionary, entry);
  }

 private:
  template <typename Dictionary>
  static constexpr int kIndex = Dictionary::kElementsStartIndex - 1;
  static_assert(NameDictionary::kElementsStartIndex - 1 ==
                NameDictionary::kFlagsIndex);
  static_assert(NumberDictionary::kElementsStartIndex - 1 ==
                NumberDictionary::kMaxNumberKeyIndex);

  template <typename Dictionary>
  static void AdjustForDetails(Dictionary dictionary, InternalIndex entry,
                               PropertyDetails details);
  static void AdjustForClearing(NameDictionary dictionary, InternalIndex entry);
};

}  // namespace internal
}  // namespace v8

#endif  // V8_OBJECTS_UNCOUNTED_ENTRIES_H_
