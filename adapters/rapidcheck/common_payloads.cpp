#include <rapidtree/detail/payload.hpp>

namespace rapidtree::detail {

#define RAPIDTREE_DEFINE_PAYLOAD(Value) \
  template struct PayloadType<Value>;   \
  template rc::Gen<Value> arbitrary_payload<Value>();
RAPIDTREE_COMMON_PAYLOADS(RAPIDTREE_DEFINE_PAYLOAD)
#undef RAPIDTREE_DEFINE_PAYLOAD

}  // namespace rapidtree::detail
