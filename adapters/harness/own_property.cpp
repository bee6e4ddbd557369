#include "adapters/harness/reference.hpp"

namespace rapidtree::detail {
namespace {

class OwnProperty : public Reference {
 public:
  bool is_own_property() const override { return true; }

  std::vector<std::optional<std::string>> answers(const Tree& /*tree*/,
                                                  const Inputs& inputs) const override {
    return {inputs.size(), "true"};
  }

  Json answer_in(const Json& reply, const Input& /*input*/) const override {
    const Json& answer = reply.at("answer");
    if (answer.is_boolean() || answer.is_string()) return answer;
    throw Error(
        "this language has no reference, so the answer is true if your property holds, and else "
        "false or a string that says what went wrong; to compare other answers, give two harnesses "
        "and --compare");
  }
};

}  // namespace

std::unique_ptr<Reference> own_property() { return std::make_unique<OwnProperty>(); }

}  // namespace rapidtree::detail
