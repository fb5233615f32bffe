#ifndef vm_DenseElementCount_h
#define vm_DenseElementCount_h

#include <stdint.h>

#include "js/TypeDecls.h"

namespace js {

class NativeObject;

// How many of an object's dense elements are not holes. See the SMDOC comment
// in DenseElementCount.cpp.
class DenseElementCount {
 public:
  // The number of elements, and whether there is any. Both can GC.
  static uint32_t get(JSContext* cx, JS::Handle<NativeObject*> obj);
  static bool any(JSContext* cx, JS::Handle<NativeObject*> obj);

  // The hooks for an object that hasDenseElementCount(). None can GC.
  static void willSet(NativeObject* obj, uint32_t index, bool toHole);
  static void willChangeFrom(NativeObject* obj, uint32_t start);
  static void willShift(NativeObject* obj, uint32_t distance);
  static void didUnshift(NativeObject* obj, uint32_t distance);
  static void drop(NativeObject* obj);

  // The hook for an object whose shape has the CountsDenseElements flag.
  static void maybeClearShapeFlag(JSContext* cx, JS::Handle<NativeObject*> obj);

 private:
  static bool noteScan(NativeObject* obj);
  static void start(JSContext* cx, JS::Handle<NativeObject*> obj,
                    uint32_t count);
  static DenseElementCount* lookup(NativeObject* obj);
  static DenseElementCount* lookupForWrite(NativeObject* obj);
  void extend(NativeObject* obj);

  // There are count_ elements below the index end_.
  uint32_t count_ = 0;
  uint32_t end_ = 0;

  // The count is dropped after this many more writes, unless it is used first.
  uint32_t writesLeft_ = 0;
};

}  // namespace js

#endif /* vm_DenseElementCount_h */
