#include "gens/syntax/plain_notations.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/syntax/pattern.hpp"
#include "gens/syntax/symbol_table.hpp"
#include "gens/tree/constraint.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace detail {
namespace {

bool is_number(std::string_view text) {
  if (starts_with(text, "-")) text.remove_prefix(1);
  return !text.empty() && number_length(text) == text.size();
}

// The bytes at the start that may stand without quotes.
std::size_t bare_length(std::string_view text, bool has_lists) {
  const std::string_view special = has_lists ? "()\"\\[]" : "()\"\\";
  std::size_t length = 0;
  while (length < text.size() && static_cast<unsigned char>(text[length]) > ' ' &&
         special.find(text[length]) == std::string_view::npos &&
         space_length(text.substr(length, 3)) == 0) {
    ++length;
  }
  return length;
}

// Of ' ', '\n' or '\x01' at the start; else 0.
std::size_t char_literal_length(std::string_view text) {
  if (!starts_with(text, "'")) return 0;
  const std::size_t last = starts_with(text, "'\\x") ? 5 : starts_with(text, "'\\") ? 3 : 2;
  return last < text.size() && text[last] == '\'' ? last + 1 : 0;
}

// In `name=value`, the name ends at the first '=' that follows a letter or a digit.
std::size_t name_length(std::string_view bare) {
  for (std::size_t at = 1; at < bare.size(); ++at) {
    if (bare[at] == '=' && (is_letter(bare[at - 1]) || is_digit(bare[at - 1]))) return at;
  }
  return bare.size();
}

std::string plain_name(const Symbol& symbol, bool has_lists) {
  const std::string& name = symbol.name();
  const std::string written = carries_values(symbol) ? name + "=" : name;
  const bool bare =
      bare_length(name, has_lists) == name.size() && name_length(written) == name.size();
  return bare ? name : json_string(name);
}

// The leaf that a bare number stands for: the only one of its kind, where no name is a number.
template <class Range>
std::optional<std::size_t> number_leaf(const Signature& signature) {
  std::optional<std::size_t> found;
  for (std::size_t i = 0; i < signature.symbols().size(); ++i) {
    const Symbol& symbol = signature.symbols()[i];
    if (is_number(symbol.name())) return std::nullopt;
    if (symbol.arity() != 0 || symbol.is_link() || !std::holds_alternative<Range>(symbol.values()))
      continue;
    if (found) return std::nullopt;
    found = i;
  }
  return found;
}

struct PlainStyle {
  bool bracketed;
  bool bare_numbers;
};

class PlainLexicon : public Lexicon {
 public:
  explicit PlainLexicon(PlainStyle style) : style_(style) {}

  Spelling spell(const Symbol& symbol, const Signature& signature) const override {
    std::string pattern = literal_pattern(plain_name(symbol, data_of(signature).has_links));
    if (carries_values(symbol)) {
      const auto is_self = [&](std::optional<std::size_t> leaf) {
        return leaf && signature.symbols()[*leaf].name() == symbol.name();
      };
      const bool bare = style_.bare_numbers && (is_self(number_leaf<Integers>(signature)) ||
                                                is_self(number_leaf<Reals>(signature)));
      pattern = bare ? "{value}" : pattern + "={value}";
    }
    for (const Sort& sort : symbol.arguments()) pattern += sort.items() ? " [{}]" : " {}";
    if (style_.bracketed && symbol.arity() > 0) pattern = "(" + pattern + ")";
    return {symbol.name(), pattern};
  }

 private:
  PlainStyle style_;
};

Notation plain_notation(const char* name, PlainStyle style) {
  NotationData data;
  data.table.name = name;
  data.table.negative = "-{}";
  data.lexicon = std::make_shared<PlainLexicon>(style);
  data.read = [style](const Signature& signature, std::string_view text,
                      const SymbolMaker& make_missing) {
    return read_plain(signature, text, style.bracketed, make_missing);
  };
  return make_notation(std::move(data));
}

class PlainReader {
 public:
  PlainReader(const Signature& signature, std::string_view text, const SymbolMaker& make_missing,
              const ValueReader& value_reader)
      : signature_(signature),
        text_(text),
        value_reader_(value_reader),
        make_missing_(make_missing),
        symbols_(signature, make_missing, text) {}

  Tree run(bool bracketed) {
    std::vector<Open> open;
    do {
      const bool is_link = !open.empty() && read_list_link(open.back());
      const bool in_brackets = !is_link && bracketed && skip("(");
      const Symbol& symbol = is_link ? symbols_[labels_.back().symbol] : read_node(in_brackets);
      if (!is_link && bracketed && !in_brackets && symbol.arity() > 0) {
        throw ParseError(quote(symbol.name()) + " takes operands, so it must follow '('", text_,
                         offsets_.back());
      }
      if (!open.empty()) --open.back().missing;
      open.push_back({labels_.back().symbol, symbol.arity(), in_brackets});
      for (; !open.empty() && open.back().missing == 0; open.pop_back()) {
        if (open.back().in_brackets && !skip(")")) throw ParseError("expected ')'", text_, offset_);
      }
    } while (!open.empty());
    skip("");
    if (offset_ < text_.size()) throw ParseError("expected the end", text_, offset_);
    return symbols_.finish(labels_, offsets_);
  }

 private:
  struct Open {
    SymbolId symbol;
    std::size_t missing;
    bool in_brackets;
  };

  // If the parent waits for a list or for the rest of one, adds the link that comes next.
  bool read_list_link(const Open& parent) {
    const SignatureData& data = data_of(signature_);
    if (!data.has_links || parent.symbol >= data.size()) return false;
    const std::optional<ListInfo>& list =
        data.places[*(data.argument_sorts[parent.symbol].end() -
                      static_cast<std::ptrdiff_t>(parent.missing))]
            .list;
    if (!list) return false;
    if (!data.is_list_link(parent.symbol) && !skip("["))
      throw ParseError("expected '['", text_, offset_);
    offsets_.push_back(offset_);
    labels_.push_back({skip("]") ? list->end : list->item, 0});
    return true;
  }

  std::string_view rest() const { return text_.substr(offset_); }

  bool skip(std::string_view sign) {
    offset_ += space_length(rest());
    if (!starts_with(rest(), sign)) return false;
    offset_ += sign.size();
    return true;
  }

  std::string read_text(bool is_name) {
    if (starts_with(rest(), "\"")) return read_json_string(text_, offset_);
    std::string_view bare = rest().substr(0, bare_length(rest(), data_of(signature_).has_links));
    if (is_name) bare = bare.substr(0, name_length(bare));
    if (value_reader_ && char_literal_length(rest()) > bare.size())
      bare = rest().substr(0, char_literal_length(rest()));
    if (bare.empty())
      throw ParseError(is_name ? "expected a symbol" : "expected a value", text_, offset_);
    offset_ += bare.size();
    return std::string(bare);
  }

  // The name of the leaf that this bare number stands for, if any.
  std::optional<std::string> owner_of(const std::string& number) const {
    if (!is_number(number) || signature_.find(number)) return std::nullopt;
    const bool whole = to_number<Word>(number).has_value();
    const auto leaf = whole ? integer_leaf_ : real_leaf_;
    if (leaf) return signature_.symbols()[*leaf].name();
    // A language that adopts symbols may know a leaf for this kind of number.
    if (const auto adopted = make_missing_ ? make_missing_(number) : std::nullopt) {
      if (carries_values(*adopted)) return adopted->name();
    }
    if (real_leaf_) return signature_.symbols()[*real_leaf_].name();
    return std::nullopt;
  }

  // The same where the values are a client's, which may be of any type.
  std::optional<std::string> owner_of_payload(const std::string& text, bool is_quoted) const {
    const std::optional<std::size_t> symbol = signature_.find(text);
    if (!integer_leaf_) return std::nullopt;
    if (symbol && !(is_quoted && plain_name(signature_.symbols()[*symbol], true) == text))
      return std::nullopt;
    return signature_.symbols()[*integer_leaf_].name();
  }

  std::optional<Word> word_of_value(SymbolId symbol, const std::string& value, bool is_quoted) {
    if (value_reader_) return value_reader_(symbol, value);
    const SignatureData& data = data_of(signature_);
    if (!data.is_grammar()) return symbols_.read(symbol, value);
    if (is_quoted) return data.constraint.tokens->handle_of(value);
    return starts_with(value, "-") ? std::nullopt : to_number<Word>(value);
  }

  const Symbol& read_node(bool in_brackets) {
    skip("");
    const std::size_t start = offset_;
    std::string name = read_text(true);
    std::optional<std::string> value;
    bool is_quoted = false;
    if (starts_with(rest(), "=")) {
      ++offset_;
      is_quoted = starts_with(rest(), "\"");
      value = read_text(false);
    } else if (const auto owner = value_reader_ && !in_brackets
                                      ? owner_of_payload(name, text_[start] == '"')
                                      : owner_of(name)) {
      value = std::exchange(name, *owner);
    }
    const SymbolId id = symbols_.find(name, start);
    if (carries_values(symbols_[id]) != value.has_value()) {
      throw ParseError(quote(name) + (value ? " carries no value" : " needs a value: name=value"),
                       text_, start);
    }
    std::optional<Word> word = 0;
    if (value) word = word_of_value(id, *value, is_quoted);
    if (!word) throw ParseError(quote(*value) + " is not a value of " + quote(name), text_, start);
    symbols_.admit(id, *word, start);
    labels_.push_back({id, *word});
    offsets_.push_back(start);
    return symbols_[id];
  }

  const Signature& signature_;
  std::string_view text_;
  const ValueReader& value_reader_;
  const SymbolMaker& make_missing_;
  SymbolTable symbols_;
  std::optional<std::size_t> integer_leaf_ = number_leaf<Integers>(signature_);
  std::optional<std::size_t> real_leaf_ = number_leaf<Reals>(signature_);
  std::size_t offset_ = 0;
  Labels labels_;
  std::vector<std::size_t> offsets_;
};

}  // namespace

const Notation& stored_notation() {
  static const Notation notation = plain_notation("sexpr", {true, false});
  return notation;
}

Tree read_plain(const Signature& signature, std::string_view text, bool bracketed,
                const SymbolMaker& make_missing, const ValueReader& value_reader) {
  return PlainReader(signature, text, make_missing, value_reader).run(bracketed);
}

}  // namespace detail

const Notation& Notation::prefix() {
  static const Notation notation = detail::plain_notation("prefix", {false, true});
  return notation;
}

const Notation& Notation::sexpr() {
  static const Notation notation = detail::plain_notation("sexpr", {true, true});
  return notation;
}

}  // namespace rapidtree
