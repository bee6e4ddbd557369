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
  two_branches,  // all that is in a conditional
};

enum class Length : unsigned {
  free,
  fixed_branches,  // the top of a lookbehind whose branches may differ in length
  fixed,
  one,  // a branch of an alternation that must have a fixed length: it is one character
};

// What must be the first or the last item.
enum class Ends : unsigned { free, caret_and_dollar, caret, dollar, lookaround };

struct RegexContext {
  static RegexContext of(Context context, RegexShapes shapes) {
    const Ends ends = context == 0 && shapes.are_anchored ? Ends::caret_and_dollar
                                                          : static_cast<Ends>(context >> 7 & 7);
    return {static_cast<Position>(context & 7), static_cast<Length>(context >> 3 & 3),
            context >> 5 & 3, ends, (context >> 10) != 0};
  }
  Context context() const {
    return static_cast<unsigned>(position) | static_cast<unsigned>(length) << 3 | quantifiers << 5 |
           static_cast<unsigned>(ends) << 7 | (has_free_spacing ? 1U << 10 : 0);
  }

  Position position;
  Length length;
  unsigned quantifiers;  // above it
  Ends ends;
  bool has_free_spacing;
};

bool ends_admit(Ends ends, const RegexSymbol& symbol) {
  const auto is = [&](RegexSymbol::Anchor anchor) {
    return symbol.kind == Kind::anchor && symbol.anchor == anchor;
  };
  switch (ends) {
    case Ends::caret_and_dollar:
      return symbol.kind == Kind::concat || symbol.kind == Kind::pattern_flags;
    case Ends::caret:
      return symbol.kind == Kind::concat || is(RegexSymbol::Anchor::caret);
    case Ends::dollar:
      return is(RegexSymbol::Anchor::dollar);
    case Ends::lookaround:
      return symbol.arity() == 2 || symbol.kind == Kind::look;
    default:
      return true;
  }
}

Ends ends_of_operand(Ends ends, const RegexSymbol& symbol, std::size_t which) {
  if (symbol.kind == Kind::pattern_flags) return ends;
  if (symbol.condition == RegexSymbol::Condition::lookaround) return Ends::lookaround;
  if (ends == Ends::caret_and_dollar) return which == 0 ? Ends::caret : Ends::dollar;
  return symbol.arity() == 2 && which == 0 ? ends : Ends::free;
}

bool position_admits(Position position, Kind kind) {
  switch (kind) {
    case Kind::pattern_flags:
      return position == Position::root;
    case Kind::nothing:
      return position == Position::whole || position == Position::branch;
    case Kind::ignored:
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
  return !symbol.has_any_length() && symbol.bounds.max == symbol.bounds.min;
}

Position position_of_operand(Position position, const RegexSymbol& symbol, std::size_t which,
                             RegexDialect dialect) {
  if (symbol.kind == Kind::conditional) return Position::two_branches;
  if (symbol.kind == Kind::alt)
    return which == 0 && position != Position::two_branches ? Position::whole : Position::branch;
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

bool shape_admits(Context context, const RegexSymbol& symbol, RegexShapes shapes,
                  RegexDialect dialect) {
  const RegexContext place = RegexContext::of(context, shapes);
  if (place.position == Position::root && shapes.are_unicode &&
      is_one_of('u', syntax_rules(dialect).flags))
    return symbol.flags_on.unicode;
  if (symbol.kind == Kind::ignored && !place.has_free_spacing && symbol.written[0] != '(')
    return false;
  if (symbol.kind == Kind::repeat && place.quantifiers == deepest_quantifier) return false;
  return position_admits(place.position, symbol.kind) && length_admits(place.length, symbol) &&
         ends_admit(place.ends, symbol);
}

Context shape_of_operand(Context context, const RegexSymbol& symbol, std::size_t which,
                         RegexShapes shapes, RegexDialect dialect) {
  const RegexContext place = RegexContext::of(context, shapes);
  RegexContext inner{};
  inner.position = position_of_operand(place.position, symbol, which, dialect);
  inner.ends = ends_of_operand(place.ends, symbol, which);
  inner.has_free_spacing = place.has_free_spacing || symbol.flags_on.free_spacing;
  inner.length = length_of_operand(place.length, symbol, dialect);
  inner.quantifiers = place.quantifiers + (symbol.kind == Kind::repeat ? 1 : 0);
  return inner.context();
}

}  // namespace rapidtree::detail
