// Rewrites a regex, then builds its position automaton (Glushkov, 1961). It is checked against the
// words of up to five letters that the regex denotes.
#include <bitset>

#include <rapidtree/regex.hpp>

#include "tests/bench/systems/system.hpp"

// NOLINTBEGIN(misc-no-recursion): the system under test is ordinary recursive code.
namespace bench {
namespace {

enum Symbol { a, b, eps, star, plus, opt, concat, alt };

enum : Fault {
  star_not_nullable,
  first_ignores_nullable,
  last_ignores_nullable,
  plus_of_nullable,
  opt_of_plus,
  plus_of_opt,
  star_of_stars,
  shallow_duplicate,
  factoring_drops_tail,
  adjacent_stars,
  empty_branch,
  narrow_positions,
};

Term rewrite(const Term& term, Fault fault) {
  if (!term || !term->operands[0]) return term;
  Term x = rewrite(term->operands[0], fault);
  const Term y = rewrite(term->operands[1], fault);
  const int symbol = term->symbol;
  if (symbol == opt && x->symbol == plus)
    return fault == opt_of_plus ? x : make(star, x->operands[0]);
  if (symbol == plus && x->symbol == opt)
    return fault == plus_of_opt ? x : make(star, x->operands[0]);
  if (symbol == star && x->symbol == concat && x->operands[0]->symbol == star &&
      x->operands[1]->symbol == star) {
    return make(star, make(fault == star_of_stars ? concat : alt, x->operands[0]->operands[0],
                           x->operands[1]->operands[0]));
  }
  if (symbol == concat && x->symbol == star && y->symbol == star &&
      (fault == adjacent_stars || equal(x, y)))
    return x;
  if (symbol == alt && (fault == shallow_duplicate ? shallowly_equal(x, y) : equal(x, y))) return x;
  if (symbol == alt && y->symbol == eps)
    return make(fault == empty_branch && x->symbol == concat ? star : opt, x);
  if (symbol == alt && x->symbol == concat && y->symbol == concat &&
      equal(x->operands[0], y->operands[0])) {
    return fault == factoring_drops_tail
               ? x
               : make(concat, x->operands[0], make(alt, x->operands[1], y->operands[1]));
  }
  return make(symbol, x, y);
}

// Bit w stands for the word whose letters are the binary digits of w after its leading 1.
using Words = std::uint64_t;
constexpr Words empty_word = 2;

class Automaton {
 public:
  Automaton(const Term& regex, Fault fault) : fault_(fault), whole_(build(regex)) {}

  Words words() const {
    std::array<Positions, 64> reached{};
    Words accepted = whole_.nullable ? empty_word : 0;
    for (std::size_t word = 1; word < 32; ++word) {
      Positions next = word == 1 ? whole_.first : Positions();
      for (std::size_t at = reached[word]._Find_first(); at < follow_.size();
           at = reached[word]._Find_next(at))
        next |= follow_[at];
      for (const std::size_t letter : {0U, 1U}) {
        reached[2 * word + letter] = next & of_letter_[letter];
        if ((reached[2 * word + letter] & whole_.last).any())
          accepted |= Words{1} << (2 * word + letter);
      }
    }
    return accepted;
  }

 private:
  using Positions = std::bitset<512>;

  struct Part {
    bool nullable;
    Positions first;
    Positions last;
  };

  void link(const Positions& from, const Positions& to) {
    for (std::size_t at = from._Find_first(); at < follow_.size(); at = from._Find_next(at))
      follow_[at] |= to;
  }

  Part build(const Term& term) {
    if (term->symbol == eps) return {true, {}, {}};
    if (term->symbol == a || term->symbol == b) {
      const Positions self =
          Positions().set(fault_ == narrow_positions ? follow_.size() % 16 : follow_.size());
      follow_.emplace_back();
      of_letter_.at(static_cast<std::size_t>(term->symbol)) |= self;
      return {false, self, self};
    }
    const Part x = build(term->operands[0]);
    if (term->symbol == star || term->symbol == plus) link(x.last, x.first);
    if (term->symbol == star) return {fault_ != star_not_nullable || x.nullable, x.first, x.last};
    if (term->symbol == plus) return {x.nullable && fault_ != plus_of_nullable, x.first, x.last};
    if (term->symbol == opt) return {true, x.first, x.last};
    const Part y = build(term->operands[1]);
    if (term->symbol == alt) return {x.nullable || y.nullable, x.first | y.first, x.last | y.last};
    link(x.last, y.first);
    return {x.nullable && y.nullable,
            x.nullable && fault_ != first_ignores_nullable ? x.first | y.first : x.first,
            y.nullable && fault_ != last_ignores_nullable ? x.last | y.last : y.last};
  }

  Fault fault_;
  std::vector<Positions> follow_;
  std::array<Positions, 2> of_letter_;
  Part whole_;
};

Words joined(Words heads, Words tails) {
  Words all = 0;
  for (; heads != 0; heads &= heads - 1) {
    const int head = __builtin_ctzll(heads);
    for (int length = 0; head << length < 64; ++length) {
      const Words of_length = tails >> (1 << length) & ((Words{1} << (1 << length)) - 1);
      all |= of_length << (head << length);
    }
  }
  return all;
}

Words denoted(const Term& term) {
  if (!term->operands[0]) return term->symbol == eps ? empty_word : Words{4} << term->symbol;
  const Words x = denoted(term->operands[0]);
  if (term->symbol == concat) return joined(x, denoted(term->operands[1]));
  if (term->symbol == alt) return x | denoted(term->operands[1]);
  Words repeated = x;
  for (int i = 0; term->symbol != opt && i < 3; ++i) repeated |= joined(repeated, repeated);
  return term->symbol == plus ? repeated : repeated | empty_word;
}

}  // namespace

System regex_compiler() {
  return {
      "regex",
      rapidtree::RegexOptions().language().signature(),
      {"a star is not nullable", "`first` ignores a nullable left",
       "`last` ignores a nullable right", "a plus is never nullable", "(r+)? to r+", "(r?)+ to r?",
       "(r\\*s\\*)\\* to (rs)\\*", "r\\|s to r on shallow equality", "factoring rs\\|rt drops t",
       "r\\*s\\* to r\\*", "rs\\|ε to (rs)\\*", "positions wrap at 16"},
      [](const Term& regex, Fault fault) {
        return Automaton(rewrite(regex, fault), fault).words() == denoted(regex);
      }};
}

}  // namespace bench
// NOLINTEND(misc-no-recursion)
