// What counted-elements.h asks of TurboFan. This file goes in src/compiler.

#ifndef V8_COMPILER_COUNTED_ELEMENTS_BUILDER_H_
#define V8_COMPILER_COUNTED_ELEMENTS_BUILDER_H_

#include "src/compiler/compilation-dependencies.h"
#include "src/compiler/js-graph.h"
#include "src/compiler/js-heap-broker.h"
#include "src/compiler/linkage.h"
#include "src/compiler/simplified-operator.h"

namespace v8 {
namespace internal {
namespace compiler {

// Until some store is counted, code depends on a protector and tests nothing.
inline bool ElementsMayBeCounted(JSHeapBroker* broker,
                                 CompilationDependencies* dependencies,
                                 ElementsKind kind) {
  Factory* factory = broker->isolate()->factory();
  return IsHoleyElementsKind(kind) &&
         !dependencies->DependOnProtector(
             MakeRef(broker, factory->no_counted_elements_protector()));
}

// Calls CountedElements::WillChange if {elements} are counted.
inline void BuildWillChangeElement(JSGraph* jsgraph, ElementsKind kind,
                                   Node* elements, Node* index, Node** effect,
                                   Node** control) {
  Graph* graph = jsgraph->graph();
  CommonOperatorBuilder* common = jsgraph->common();
  Factory* factory = jsgraph->factory();

  ZoneHandleSet<Map> counted(IsDoubleElementsKind(kind)
                                 ? factory->counted_fixed_double_array_map()
                                 : factory->counted_fixed_array_map());
  Node* check = graph->NewNode(jsgraph->simplified()->CompareMaps(counted),
                               elements, *effect, *control);
  Node* branch =
      graph->NewNode(common->Branch(BranchHint::kFalse), check, *control);
  Node* if_true = graph->NewNode(common->IfTrue(), branch);
  Node* if_false = graph->NewNode(common->IfFalse(), branch);

  // All that the call can write is the plain map, and no code relies on a store
  // staying counted. With kNoDeopt too, the call would be dropped as unused.
  constexpr Runtime::FunctionId kId = Runtime::kWillChangeElement;
  constexpr int kArity = 2;
  CallDescriptor* descriptor = Linkage::GetRuntimeCallDescriptor(
      graph->zone(), kId, kArity, Operator::kNoWrite | Operator::kNoThrow,
      CallDescriptor::kNoFlags);
  Node* call = graph->NewNode(
      common->Call(descriptor), jsgraph->CEntryStubConstant(1), elements, index,
      jsgraph->ExternalConstant(ExternalReference::Create(kId)),
      jsgraph->Constant(kArity), jsgraph->NoContextConstant(), check, if_true);

  *control = graph->NewNode(common->Merge(2), if_true, if_false);
  *effect = graph->NewNode(common->EffectPhi(2), call, check, *control);
}

}  // namespace compiler
}  // namespace internal
}  // namespace v8

#endif  // V8_COMPILER_COUNTED_ELEMENTS_BUILDER_H_
