#include "gens/reduce/reduce.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>
#include <rapidtree/reduce.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/grammar/parsed_file.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/reduce/plain_passes.hpp"
#include "gens/reduce/search.hpp"

namespace rapidtree {
namespace detail {
namespace {

// A file with names of its own gets none of the language's stock ones, which its reader may not
// know.
Tree with_own_leaves(const Tree& tree, const Language& language) {
  const std::vector<Symbol>& symbols = tree.signature().symbols();
  std::vector<bool> occurs(symbols.size());
  for (std::size_t i = 0; i < tree.size(); ++i) occurs[tree[i].symbol_index()] = true;
  const auto is_name = [](const Symbol& symbol) {
    return symbol.arity() == 0 && !carries_values(symbol);
  };
  const auto adopted =
      symbols.begin() + static_cast<std::ptrdiff_t>(language.signature().symbols().size());
  if (std::none_of(adopted, symbols.end(), is_name)) return tree;
  const Signature own = filtered(tree.signature(), [&](const Symbol& symbol) {
    return !is_name(symbol) || occurs[tree.signature().find(symbol.name()).value()];
  });
  return translate(tree, own).value();
}

// Nothing if the dialect cannot write it.
std::optional<std::string> written(const Tree& tree, const Language& language) {
  try {
    return language.str(tree);
  } catch (const Error&) {
    return std::nullopt;
  }
}

Tree search_from(const Tree& tree, const Options& options, const Writing& write, TextTest& test) {
  const std::optional<std::string> rewritten = write(tree);
  if (!rewritten || !test.still_fails(*rewritten))
    warn({"the failure depends on the file's own spacing or spelling"});
  return search_texts({tree, options}, write, test);
}

// False if the grammar cannot read all of the best text.
bool shrink_parsed(const Language& grammar, const Options& options, ParsedFile::Leniency leniency,
                   TextTest& test) {
  bool is_read_whole = true;
  std::optional<ParsedFile> file;
  try {
    const WarningScope noting([&](const Warning& warning) {
      is_read_whole = false;
      warn(warning);
    });
    file = ParsedFile::of(grammar, test.best(), leniency);
  } catch (const Error& error) {
    warn({std::string(error.what()) +
          "\nthe grammar cannot read the file, so it is reduced without it"});
    return false;
  }
  const Writing write = [&](const Tree& tree) -> std::optional<std::string> {
    const std::optional<std::string> text = written(tree, grammar);
    std::optional<std::string> bytes = text ? file->bytes_of(*text) : std::nullopt;
    return bytes && bytes->size() <= test.best().size() ? std::move(bytes) : std::nullopt;
  };
  search_from(file->tree, options, write, test);
  return is_read_whole;
}

class PredicateTest : public TextTest {
 public:
  PredicateTest(const std::string& text, std::function<bool(const std::string&)> predicate)
      : TextTest(text), predicate_(std::move(predicate)) {
    check_limit(text.size(), limits::file_bytes, "bytes to reduce");
    if (!predicate_(text)) throw Error("the text does not fail, so there is nothing to reduce");
  }

 private:
  bool fails(const std::string& text) override { return predicate_(text); }

  std::function<bool(const std::string&)> predicate_;
};

}  // namespace

Tree reduce_expression(const Tree& tree, const Language& language, const Options& options,
                       TextTest& test) {
  plain_text::simplify_encoding(test);
  const auto original = TextForm::of(test.best());
  const std::string line_end = ends_with(original.second, "\n") ? "\n" : "";
  const Writing write = [&](const Tree& candidate) {
    const std::optional<std::string> text = written(candidate, language);
    return text ? original.first.bytes_of(*text + line_end) : std::nullopt;
  };
  return search_from(with_own_leaves(tree, language), options, write, test);
}

void reduce_by_grammar(const Language& grammar, const Options& options, InvalidTexts invalid,
                       TextTest& test) {
  // Parsing takes about a hundred times the memory of the text.
  constexpr std::size_t most_parsed_at_once = 1 << 20;
  plain_text::simplify_encoding(test);
  if (invalid == InvalidTexts::tried && test.best().size() > most_parsed_at_once)
    plain_text::cut_structure(test);
  const bool is_valid = shrink_parsed(grammar, options, ParsedFile::Leniency::opaque_pieces, test);
  const WarningScope quiet(WarningScope::ignore);
  // Each may leave something for the other to gain.
  for (std::size_t before = 0; before != test.best().size();) {
    if (invalid == InvalidTexts::tried || !is_valid) plain_text::reduce_to_fixed_point(test);
    before = test.best().size();
    shrink_parsed(grammar, options, ParsedFile::Leniency::strict, test);
  }
}

}  // namespace detail

std::string reduce(const std::string& text,
                   const std::function<bool(const std::string&)>& still_fails) {
  detail::PredicateTest test(text, still_fails);
  detail::plain_text::reduce_to_fixed_point(test);
  return test.best();
}

std::string reduce(const std::string& text,
                   const std::function<bool(const std::string&)>& still_fails,
                   const Language& language) {
  detail::PredicateTest test(text, still_fails);
  if (detail::data_of(language.signature()).is_grammar()) {
    detail::reduce_by_grammar(language, {}, detail::InvalidTexts::tried, test);
  } else {
    std::string line = detail::decode_text(text);
    if (detail::ends_with(line, "\n")) line.pop_back();
    detail::reduce_expression(language.parse(line), language, {}, test);
  }
  return test.best();
}

}  // namespace rapidtree
