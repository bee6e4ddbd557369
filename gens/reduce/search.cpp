#include "gens/reduce/search.hpp"

#include <algorithm>

namespace rapidtree::detail {

Tree search_texts(Shrinker best, const Writing& write, TextTest& test) {
  while (true) {
    std::vector<Shrinker> candidates;
    std::vector<std::string> texts;
    while (texts.size() < test.jobs()) {
      std::optional<Shrinker> candidate = best.next();
      if (!candidate) break;
      if (std::optional<std::string> text = write(candidate->tree())) {
        candidates.push_back(std::move(*candidate));
        texts.push_back(std::move(*text));
      }
    }
    if (texts.empty()) return best.tree();
    if (texts.size() > 1) test.look_ahead(texts);
    const auto failing = std::find_if(texts.begin(), texts.end(), [&](const std::string& text) {
      return test.still_fails(text);
    });
    if (failing != texts.end())
      best = std::move(candidates[static_cast<std::size_t>(failing - texts.begin())]);
  }
}

}  // namespace rapidtree::detail
