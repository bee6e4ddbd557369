// The truth of a formula on a lasso word, and the lassos to try it on.
#include <algorithm>
#include <array>
#include <ostream>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/languages/inputs.hpp"
#include "gens/languages/ltl/operators.hpp"

namespace rapidtree {
namespace {

using Operator = detail::LtlOperator;

// The truth here, from that of the operands here and of the formula itself one step later.
bool unfold(Operator meaning, bool first, bool second, bool later) {
  switch (meaning) {
    case Operator::truth:
      return true;
    case Operator::negation:
      return !first;
    case Operator::eventually:
      return first || later;
    case Operator::always:
      return first && later;
    case Operator::conjunction:
      return first && second;
    case Operator::disjunction:
      return first || second;
    case Operator::implication:
      return !first || second;
    case Operator::equivalence:
      return first == second;
    case Operator::exclusion:
      return first != second;
    case Operator::until:
    case Operator::weak_until:
      return second || (first && later);
    case Operator::release:
    case Operator::strong_release:
      return second && (first || later);
    default:
      return false;
  }
}

bool may_wait_for_ever(Operator meaning) {
  return meaning == Operator::always || meaning == Operator::release ||
         meaning == Operator::weak_until;
}

}  // namespace

bool Ltl::holds(const Lasso& word) const {
  if (word.cycle.empty()) throw Error("a lasso needs at least one letter in its cycle");
  using Truth = std::vector<bool>;  // at each position
  const std::size_t loop = word.prefix.size();
  const std::size_t length = loop + word.cycle.size();
  const auto meanings = detail::ltl_catalogue().meanings(tree().signature(), Operator::atom);
  return fold<Truth>(tree(), [&](Node node, Operands<Truth> parts) {
    const Operator meaning = meanings[node.symbol_index()];
    const std::size_t arity = node.arity();
    if (meaning == Operator::atom && arity != 0) detail::refuse_symbol(node.symbol(), "ltl");
    const std::string atom = meaning == Operator::atom ? detail::user_name(node.name()) : "";
    // Iteration from this start finds the least or the greatest fixed point. The first sweep
    // settles the start of the cycle, and the second all the rest.
    Truth truth(length, may_wait_for_ever(meaning));
    for (std::size_t step = 2 * length; step-- > 0;) {
      const std::size_t at = step % length;
      const std::size_t after = at + 1 < length ? at + 1 : loop;
      if (meaning == Operator::atom) {
        truth[at] = (at < loop ? word.prefix[at] : word.cycle[at - loop]).count(atom) != 0;
      } else if (meaning == Operator::next) {
        truth[at] = parts[0][after];
      } else {
        truth[at] =
            unfold(meaning, arity > 0 && parts[0][at], arity > 1 && parts[1][at], truth[after]);
      }
    }
    return truth;
  })[0];
}

std::ostream& operator<<(std::ostream& stream, const Lasso& lasso) {
  const auto text_of = [](const std::vector<Lasso::Letter>& letters) {
    std::vector<std::string> parts;
    parts.reserve(letters.size());
    for (const Lasso::Letter& letter : letters) {
      parts.push_back("{" + detail::join({letter.begin(), letter.end()}, ", ") + "}");
    }
    return detail::join(parts, " ");
  };
  return stream << text_of(lasso.prefix) << (lasso.prefix.empty() ? "" : " ") << "cycle("
                << text_of(lasso.cycle) << ")";
}

Lasso detail::draw_lasso(const Ltl& formula, const Random& random, std::size_t size) {
  const std::uint64_t longest = 3 + size / 25;
  Lasso lasso;
  lasso.prefix.resize(random.below(longest + 1));
  lasso.cycle.resize(1 + random.below(longest));
  for (const std::string& atom : formula.atoms()) {
    // Atoms that nearly always or never hold are what tells the temporal operators apart.
    const Chance chance{1 + 3 * random.below(3), 8};
    for (auto* letters : {&lasso.prefix, &lasso.cycle}) {
      for (Lasso::Letter& letter : *letters) {
        if (random.coin(chance)) letter.insert(atom);
      }
    }
  }
  return lasso;
}

// All atoms alike: for ever, or but for the first letter.
Lasso detail::plain_lasso(const Ltl& formula, unsigned which) {
  const std::vector<std::string> atoms = formula.atoms();
  const std::array<Lasso::Letter, 2> letters{Lasso::Letter(),
                                             Lasso::Letter(atoms.begin(), atoms.end())};
  return {std::vector(which / 2, letters[1 - which % 2]), {letters[which % 2]}};
}

detail::Edited<Lasso> detail::edit_lasso(const Lasso& lasso, std::size_t which) {
  Lasso edited = lasso;
  if (remove_run(edited.prefix, which) || remove_run(edited.cycle, which)) {
    if (edited.cycle.empty()) edited.cycle.swap(edited.prefix);
    return {true, edited.cycle.empty() ? std::nullopt : std::optional(std::move(edited))};
  }
  for (auto* letters : {&edited.prefix, &edited.cycle}) {
    for (Lasso::Letter& letter : *letters) {
      if (which < letter.size()) {
        letter.erase(std::next(letter.begin(), static_cast<std::ptrdiff_t>(which)));
        return {true, std::move(edited)};
      }
      which -= letter.size();
    }
  }
  return {false, {}};
}

}  // namespace rapidtree
