// This file goes in src/objects.

#include "src/objects/uncounted-entries.h"

#include "src/objects/dictionary-inl.h"

namespace v8 {
namespace internal {

// static
template <typename Dictionary>
void UncountedEntries::AdjustForDetails(Dictionary dictionary,
                                        InternalIndex entry,
                                        PropertyDetails details) {
  // A free entry has undefined for its details, or empty ones.
  Object word = dictionary.get(Dictionary::EntryToIndex(entry) +
                               Dictionary::kEntryDetailsIndex);
  PropertyDetails old = word.IsSmi() ? PropertyDetails(Smi::cast(word))
                                     : PropertyDetails::Empty();
  // A symbol matters only when it is new, and so has no enumeration index yet.
  int change = dictionary.KeyAt(entry).IsSymbol()
                   ? old.dictionary_index() == 0
                   : details.IsDontEnum() - old.IsDontEnum();
  Remember(dictionary, Get(dictionary) + change);
}

template void UncountedEntries::AdjustForDetails(NameDictionary, InternalIndex,
                                                 PropertyDetails);
template void UncountedEntries::AdjustForDetails(NumberDictionary,
                                                 InternalIndex,
                                                 PropertyDetails);

// static
void UncountedEntries::AdjustForClearing(NameDictionary dictionary,
                                         InternalIndex entry) {
  // An entry that is not enumerable is taken off when it gets empty details.
  if (dictionary.KeyAt(entry).IsSymbol() &&
      !dictionary.DetailsAt(entry).IsDontEnum()) {
    Remember(dictionary, Get(dictionary) - 1);
  }
}

}  // namespace internal
}  // namespace v8
