#include <rapidtree/detail/recording.hpp>

#include <algorithm>
#include <utility>

#include <rapidtree/error.hpp>

namespace rapidtree::detail {
namespace {

thread_local Recording* listening = nullptr;

}  // namespace

Recording::Recording(std::vector<Pick> replay)
    : replay_(std::move(replay)), outer_(std::exchange(listening, this)) {}

Recording::~Recording() { listening = outer_; }

Recording* Recording::current() { return listening; }

bool Recording::replays_only_trees() const {
  return std::all_of(replay_.begin(), replay_.end(),
                     [](const Pick& pick) { return pick.kind == "tree"; });
}

std::optional<std::string> Recording::draw(Key key, const char* kind) {
  const auto known = draws_.find(key);
  if (known != draws_.end() && known->second.kind == kind) return known->second.replayed;
  auto earlier = std::count_if(draws_.begin(), draws_.end(),
                               [&](const auto& each) { return each.second.kind == kind; });
  Draw draw{known == draws_.end() ? draws_.size() : known->second.order, kind, std::nullopt};
  for (const Pick& pick : replay_) {
    if (pick.kind == kind && earlier-- == 0) draw.replayed = pick.text;
  }
  return (draws_[key] = std::move(draw)).replayed;
}

void Recording::use(Key key, std::function<std::string()> text) { used_[key] = std::move(text); }

std::vector<Pick> Recording::picks() const {
  std::map<std::size_t, Pick> in_order;
  for (const auto& [key, draw] : draws_) {
    const auto text = used_.find(key);
    if (text != used_.end()) in_order[draw.order] = {draw.kind, text->second()};
  }
  std::vector<Pick> picks;
  picks.reserve(in_order.size());
  for (auto& each : in_order) picks.push_back(std::move(each.second));
  const auto tree = std::find_if(picks.begin(), picks.end(),
                                 [](const Pick& pick) { return pick.kind == "tree"; });
  if (tree == picks.end()) throw Error("no rapidtree tree went into the case");
  std::rotate(picks.begin(), tree, tree + 1);
  return picks;
}

std::string Recording::what_it_shrank_to() const {
  try {
    const std::string least = picks()[0].text;
    return least == replay_[0].text ? "" : "It shrinks to: " + least + "\n";
  } catch (const Error&) {  // the stored tree could not be read
    return "";
  }
}

}  // namespace rapidtree::detail
