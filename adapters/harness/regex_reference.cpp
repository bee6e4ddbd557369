#include <algorithm>

#include <rapidtree/difference.hpp>
#include <rapidtree/error.hpp>

#include "adapters/harness/reference_of.hpp"
#include "adapters/harness/surrogates.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/meaning/searcher.hpp"
#include "gens/languages/regex/syntax/constraint.hpp"
#include "gens/languages/regex/syntax/flags.hpp"

namespace rapidtree::detail {
namespace {

class RegexReference : public ReferenceOf<Regex, std::string> {
 public:
  explicit RegexReference(Regex::Dialect dialect) : ReferenceOf(regex_texts), dialect_(dialect) {}

  Inputs draw_inputs(const Tree& tree, const Random& random, std::size_t count) const override {
    auto texts = draw_texts_to_search(Regex(tree), random, input_size, count);
    return {std::make_move_iterator(texts.begin()), std::make_move_iterator(texts.end())};
  }

  Input read_input(const Json& json) const override {
    if (!json.is_string()) throw Error("the input of a regex is a string");
    return letters_in(json);
  }

  std::string flags_of(const Tree& tree) const override { return Regex(tree).flags(dialect_); }

  Tree read(const Language& language, const std::string& text,
            const std::string& flags) const override {
    // The language keeps its order of symbols, but may have an idea of its own of the flag u.
    const bool is_plain = flags.find_first_not_of("ims") == std::string::npos &&
                          merged_flags(flags, "").size() == flags.size() &&
                          !regex_shapes_of(language.signature()).are_unicode;
    if (!is_plain) return Regex::parse(text, dialect_, flags).tree();
    const Regex flagged = Regex(language.parse(text)).with_flags(flags);
    if (!flags.empty()) flagged.str(dialect_);  // refuses one that the dialect lacks
    return flagged.tree();
  }

  std::vector<std::optional<std::string>> answers(const Tree& tree,
                                                  const Inputs& inputs) const override {
    Searcher searcher(tree, dialect_);
    std::vector<std::optional<std::string>> found(inputs.size());
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      try {
        found[i] = to_string(searcher.search(std::get<std::string>(inputs[i])));
      } catch (const GaveUp&) {  // it stays without an answer
      }
    }
    return found;
  }

  Json answer_in(const Json& reply, const Input& input) const override {
    Json answer = reply.at("answer");
    if (answer.is_null() || answer.is_boolean()) return answer;
    if (is_span(answer)) answer = Json::array({answer});
    const auto is_entry = [](const Json& each) { return each.is_null() || is_span(each); };
    if (!answer.is_array() || answer.empty() ||
        !std::all_of(answer.begin(), answer.end(), is_entry)) {
      throw Error("an answer is null, true, false, or a list of [start, end]");
    }
    const std::vector<std::size_t> offsets =
        offsets_in(std::get<std::string>(input), reply.value("units", Json("bytes")));
    for (Json& span : answer) {
      for (Json& end : span) {
        if (end.is_number_unsigned() && end < offsets.size()) end = offsets[end.get<std::size_t>()];
      }
    }
    return answer;
  }

  // A harness may say less: whether there is a match, or its span alone.
  Agreement compare(const Tree& /*tree*/, const Input& /*input*/, const Json& expected,
                    const Json& got) const override {
    const auto is_a_match = [](const Json& answer) { return !answer.is_null() && answer != false; };
    bool is_same = is_a_match(expected) == is_a_match(got);
    if (expected.is_array() && got.is_array()) {
      is_same = got.size() == 1 ? are_equal(expected[0], got[0]) : are_equal(expected, got);
    }
    return is_same ? Agreement::same : Agreement::different;
  }

  Ruling on_rewrite(const Tree& original, const Tree& rewritten) const override {
    const std::optional<std::string> text = difference(Regex(original), Regex(rewritten), dialect_);
    if (!text) return {Agreement::same};
    Ruling ruling = refuted_by(*text, original, rewritten);
    if (ruling.expected != ruling.got) return ruling;
    const bool is_whole = Searcher(original, dialect_).matches(*text);
    return {Agreement::different, *text, {{"whole", is_whole}}, {{"whole", !is_whole}}};
  }

 private:
  static bool is_span(const Json& json) {
    return json.is_array() && json.size() == 2 && json[0].is_number_integer() &&
           json[1].is_number_integer();
  }

  // For each of the harness's units; none if those are bytes.
  static std::vector<std::size_t> offsets_in(const std::string& text, const Json& units) {
    if (units == "bytes") return {};
    if (units != "code-points" && units != "utf-16") {
      throw Error(R"("units" is "bytes", "code-points" or "utf-16")");
    }
    return byte_offsets(text, units == "utf-16" ? Units::utf16 : Units::code_points);
  }

  Regex::Dialect dialect_;
};

}  // namespace

std::unique_ptr<Reference> regex_reference(Regex::Dialect dialect) {
  return std::make_unique<RegexReference>(dialect);
}

}  // namespace rapidtree::detail
