// The words to try a formula on.
#include <algorithm>
#include <array>
#include <ostream>

#include "gens/base/text.hpp"
#include "gens/languages/inputs.hpp"

namespace rapidtree {

std::ostream& operator<<(std::ostream& stream, const Lasso& lasso) {
  const auto text_of = [](const std::vector<Lasso::Letter>& letters) {
    std::vector<std::string> parts;
    parts.reserve(letters.size());
    for (const Lasso::Letter& letter : letters) {
      parts.push_back("{" + detail::join({letter.begin(), letter.end()}, ", ") + "}");
    }
    return detail::join(parts, " ");
  };
  if (lasso.cycle.empty()) return stream << text_of(lasso.prefix);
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

Lasso detail::as_finite_trace(Lasso lasso) {
  lasso.prefix.insert(lasso.prefix.end(), lasso.cycle.begin(), lasso.cycle.end());
  lasso.cycle.clear();
  return lasso;
}

// A finite trace stays finite, and a lasso a lasso.
detail::Edited<Lasso> detail::edit_lasso(const Lasso& lasso, std::size_t which) {
  Lasso edited = lasso;
  if (remove_run(edited.prefix, which) || remove_run(edited.cycle, which)) {
    if (edited.cycle.empty() && !lasso.cycle.empty()) edited.cycle.swap(edited.prefix);
    const bool is_empty = edited.prefix.empty() && edited.cycle.empty();
    return {true, is_empty ? std::nullopt : std::optional(std::move(edited))};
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
