#include <rapidtree/notation.hpp>

#include <algorithm>
#include <ostream>

#include <rapidtree/error.hpp>

#include "gens/base/compiler.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/syntax/pattern_trie.hpp"
#include "gens/syntax/printer.hpp"
#include "gens/syntax/table_grammar.hpp"

namespace rapidtree {
namespace detail {
namespace {

// A Printer or a PatternTrie costs more to prepare than a small tree to print or read, so each
// thread keeps its latest few. An entry holds both keys alive, so equal addresses mean equal
// objects.
template <class Prepared>
std::shared_ptr<const Prepared> prepared(const Signature& signature, const Notation& notation) {
  struct Entry {
    Signature signature;
    Notation notation;
    std::shared_ptr<const Prepared> value;
  };
  // A static object's destructor may still print after the thread's own objects are gone.
  thread_local bool gone = false;
  struct Recent {
    ~Recent() { gone = true; }
    std::vector<Entry> entries;
  };
  if (gone) return std::make_shared<Prepared>(signature, notation);
  thread_local PerThread<Recent> kept;
  Recent& recent = kept.value;
  for (const Entry& entry : recent.entries) {
    if (&data_of(entry.signature) == &data_of(signature) &&
        &data_of(entry.notation) == &data_of(notation)) {
      return entry.value;
    }
  }
  constexpr std::size_t capacity = 16;
  if (recent.entries.size() == capacity) recent.entries.erase(recent.entries.begin());
  recent.entries.push_back({signature, notation, std::make_shared<Prepared>(signature, notation)});
  return recent.entries.back().value;
}

void check_wrapper(const std::string& text, const char* role, bool closed) {
  const Pattern pattern(text, 0, Associativity::left);
  const bool open = pattern.pieces.size() == 2 &&
                    (trim(pattern.pieces[0].text).empty() || trim(pattern.pieces[1].text).empty());
  if (pattern.pieces.size() != 2 || pattern.pieces[0].slot != Piece::Slot::operand ||
      pattern.numbered || (closed && open)) {
    throw Error(std::string("the pattern for ") + role + " must be text around one {}, not " +
                quote(text));
  }
}

Spelling default_spelling(const Symbol& symbol) {
  std::vector<std::string> parts;
  for (const Sort& sort : symbol.arguments()) parts.emplace_back(sort.items() ? "[{}]" : "{}");
  if (carries_values(symbol)) {
    if (parts.empty()) return {symbol.name(), "{value}"};
    parts.insert(parts.begin(), "{value}");
  }
  const std::string name = literal_pattern(symbol.name());
  return {symbol.name(), parts.empty() ? name : name + "(" + join(parts, ", ") + ")"};
}

Spelling spelling_of_node(const NotationData& notation, const Symbol& symbol,
                          const Signature& signature) {
  const auto row = notation.row_of.find(symbol.name());
  if (row == notation.row_of.end()) {
    return notation.lexicon ? notation.lexicon->spell(symbol, signature) : default_spelling(symbol);
  }
  const Spelling& spelling = notation.table.spellings[row->second];
  check_spelling(spelling, symbol);
  return spelling;
}

NotationData data_for(NotationTable table) {
  NotationData data;
  data.table = std::move(table);
  return data;
}

}  // namespace

std::shared_ptr<const Printer> prepared_printer(const Signature& signature,
                                                const Notation& notation) {
  return prepared<Printer>(signature, notation);
}

bool is_unbracketed(const NotationTable& table, const Sort& sort) {
  return std::all_of(sort.names().begin(), sort.names().end(), [&](const std::string& name) {
    return std::count(table.unbracketed.begin(), table.unbracketed.end(), name) != 0;
  });
}

Notation make_notation(NotationData data) {
  check_wrapper(data.table.brackets, "brackets", true);
  check_wrapper(data.table.negative, "negative numbers", false);
  for (const Spelling& spelling : data.table.spellings) {
    if (!data.row_of.emplace(spelling.symbol, data.row_of.size()).second) {
      throw Error("the symbol " + quote(spelling.symbol) + " has two spellings; use its synonyms");
    }
  }
  return Access::make<Notation>(std::make_shared<const NotationData>(std::move(data)));
}

Spelling spelling_of(const NotationData& notation, const Symbol& symbol,
                     const Signature& signature) {
  if (LinkAccess::role(symbol) == Role::list_end) return {symbol.name(), ""};
  if (LinkAccess::role(symbol) == Role::list_item) {
    return {symbol.name(),
            "{}" + literal_pattern(separator_of(notation, symbol, signature)) + "{}"};
  }
  return spelling_of_node(notation, symbol, signature);
}

std::string separator_of(const NotationData& notation, const Symbol& link,
                         const Signature& signature) {
  if (notation.read) return " ";
  const SignatureData& data = data_of(signature);
  const ListInfo& list = data.places[data.sort[data.by_name.at(link.name())]].list.value();
  const Symbol& owner = data.symbols[list.owner];
  const auto earlier = static_cast<std::size_t>(
      std::count_if(owner.arguments().begin(),
                    owner.arguments().begin() + static_cast<std::ptrdiff_t>(list.operand),
                    [](const Sort& sort) { return sort.items() && sort.items()->max > 1; }));
  const std::vector<std::string> separators =
      spelling_of_node(notation, owner, signature).separators;
  return earlier < separators.size() ? separators[earlier] : ", ";
}

bool is_writable(const Tree& tree, const Notation& notation) {
  try {
    to_string(tree, notation);
  } catch (const Error&) {
    return false;
  }
  return true;
}

Tree parse_extending(const Signature& signature, std::string_view text, const Notation& notation,
                     const SymbolMaker& make_missing) {
  const NotationData& data = data_of(notation);
  if (const std::size_t valid = utf8_length(text); valid < text.size() && !data.has_bytes)
    throw ParseError("this is not UTF-8", text, valid);
  if (data.read) return data.read(signature, text, make_missing);
  if (needs_a_general_parser(signature, data)) {
    return prepared<TableGrammar>(signature, notation)->parse(text, make_missing);
  }
  try {
    return parse_by_trie(*prepared<PatternTrie>(signature, notation), signature, text, data,
                         make_missing);
  } catch (const ParseError& first) {
    // A name outside a symbol's own strings takes the general parser, as only its place tells whose
    // it is.
    const auto has_strings = [](const Symbol& symbol) {
      return std::holds_alternative<Strings>(symbol.values());
    };
    if (data.lexicon || !make_missing ||
        std::none_of(signature.symbols().begin(), signature.symbols().end(), has_strings))
      throw;
    try {
      return prepared<TableGrammar>(signature, notation)->parse(text, make_missing);
    } catch (const ParseError& second) {
      throw second.offset() > first.offset() ? second : first;
    }
  }
}

}  // namespace detail

Notation::Notation(NotationTable table)
    : Notation(detail::make_notation(detail::data_for(std::move(table)))) {}

const std::string& Notation::name() const { return data_->table.name; }

std::string to_string(const Tree& tree, const Notation& notation) {
  std::string text;
  detail::prepared<detail::Printer>(tree.signature(), notation)->append(tree, text);
  return text;
}

Tree parse(const Signature& signature, std::string_view text, const Notation& notation) {
  return detail::parse_extending(signature, text, notation, {});
}

std::string to_string(const Tree& tree) { return to_string(tree, Notation::sexpr()); }

std::ostream& operator<<(std::ostream& stream, const Tree& tree) {
  return stream << to_string(tree);
}

}  // namespace rapidtree
