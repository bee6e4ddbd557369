#include "gens/languages/regex/syntax/shapes.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexSymbol::Kind;

constexpr unsigned deepest_quantifier = 3;

enum class Position : unsigned {
  root,
  whole,      // all that is in a bracket, or the earlier branches of an alternation
  not_empty,  // likewise, where the bracket alone would be `eps`
  branch,     // the last branch
  chain,      // the earlier items of a sequence
  item,       // its last item
  quantified,
};

enum class Length : unsigned {
  free,
  fixed_branches,  // the top of a lookbehind whose branches may differ in length
  fixed,
  one,  // a branch of an alternation that must have a fixed length: it is one character
};

struct RegexContext {
  static RegexContext of(Context context) {
    return {static_cast<Position>(context & 7), static_cast<Length>(context >> 3 & 3),
            context >> 5};
  }
  Context context() const {
    return static_cast<unsigned>(position) | static_cast<unsigned>(length) << 3 | quantifiers << 5;
  }

  Position position;
  Length length;
  unsigned quantifiers;  // above it
};

bool position_admits(Position position, Kind kind) {
  switch (kind) {
    case Kind::pattern_flags:
      return position == Position::root;
    case Kind::nothing:
      return position == Position::whole || position == Position::branch;
    case Kind::flag_switch:
      return position == Position::chain || position == Position::item;
    case Kind::alt:
      return position != Position::branch;
    case Kind::concat:
      return position != Position::item;
    default:
      return true;
  }
}

bool length_admits(Length length, const RegexSymbol& symbol) {
  if (length == Length::free) return true;
  if (length == Length::one) {
    return symbol.kind == Kind::set || symbol.kind == Kind::any || symbol.kind == Kind::alt;
  }
  return symbol.kind != Kind::reference && symbol.bounds.max == symbol.bounds.min;
}

Position position_of_operand(const RegexSymbol& symbol, std::size_t which, RegexDialect dialect) {
  if (symbol.kind == Kind::alt) return which == 0 ? Position::whole : Position::branch;
  if (symbol.kind == Kind::concat) return which == 0 ? Position::chain : Position::item;
  if (symbol.kind == Kind::repeat) return Position::quantified;
  const bool looks_like_eps = syntax_rules(dialect).is_perl_like
                                  ? symbol.kind == Kind::bracket && symbol.written.empty()
                                  : symbol.kind == Kind::group;
  return looks_like_eps || symbol.kind == Kind::pattern_flags ? Position::not_empty
                                                              : Position::whole;
}

Length length_of_operand(Length length, const RegexSymbol& symbol, RegexDialect dialect) {
  using Lookbehind = RegexSyntaxRules::Lookbehind;
  if (symbol.kind == Kind::look) {
    const Lookbehind rule = syntax_rules(dialect).lookbehind;
    if (!symbol.is_behind || rule == Lookbehind::any_length) return Length::free;
    return rule == Lookbehind::fixed_branches ? Length::fixed_branches : Length::fixed;
  }
  if (symbol.kind == Kind::alt) return length == Length::fixed ? Length::one : length;
  return length == Length::fixed_branches ? Length::fixed : length;
}

}  // namespace

bool shape_admits(Context context, const RegexSymbol& symbol) {
  const RegexContext place = RegexContext::of(context);
  if (symbol.kind == Kind::repeat && place.quantifiers == deepest_quantifier) return false;
  return position_admits(place.position, symbol.kind) && length_admits(place.length, symbol);
}

Context shape_of_operand(Context context, const RegexSymbol& symbol, std::size_t which,
                         RegexDialect dialect) {
  const RegexContext place = RegexContext::of(context);
  RegexContext inner{};
  inner.position = position_of_operand(symbol, which, dialect);
  inner.length = length_of_operand(place.length, symbol, dialect);
  inner.quantifiers = place.quantifiers + (symbol.kind == Kind::repeat ? 1 : 0);
  return inner.context();
}

}  // namespace rapidtree::detail
