// Dyck, Motzkin and coloured Motzkin prefixes. The two enumerations follow Barcucci, Bernini and
// Pinzani, "Exhaustive generation of positive lattice paths" (2018).
#include <ostream>

#include "gens/base/check_limit.hpp"
#include "gens/families/family_checks.hpp"

namespace rapidtree {
namespace {

void check_enumerable(const Prefixes& family, std::size_t steps) {
  detail::check_colors(family);
  detail::check_limit(steps, limits::enumerated_size, "steps to enumerate");
}

class Successor {
 public:
  Successor(unsigned colors, std::size_t steps) : path_{colors, std::vector<std::uint8_t>(steps)} {}

  const Path* operator()() {
    std::vector<std::uint8_t>& steps = path_.steps;
    std::size_t kept = 0;
    if (std::exchange(started_, true)) {
      const unsigned rise = path_.colors + 1;
      for (kept = steps.size(); kept > 0 && steps[kept - 1] == rise; --kept) --height_;
      if (kept == 0) return nullptr;
      const unsigned raised = ++steps[kept - 1];
      height_ += (raised == 1 ? 1U : 0U) + (raised == rise ? 1U : 0U);
    }
    // The least tail: fall wherever it may, else take letter 1, which for Dyck is the rise.
    for (; kept < steps.size(); ++kept) {
      steps[kept] = height_ > 0 ? 0 : 1;
      height_ = height_ > 0 ? height_ - 1 : (path_.colors == 0 ? 1 : 0);
    }
    return &path_;
  }

 private:
  Path path_;
  std::size_t height_ = 0;
  bool started_ = false;
};

// As deep as the path is long, which limits::enumerated_size bounds.
// NOLINTNEXTLINE(misc-no-recursion)
void extend(Path& path, std::size_t done, std::size_t height,
            const std::function<void(const Path&)>& visitor) {
  if (done == path.steps.size()) return visitor(path);
  const unsigned rise = path.colors + 1;
  for (unsigned step = height == 0 ? 1 : 0; step <= rise; ++step) {
    path.steps[done] = static_cast<std::uint8_t>(step);
    extend(path, done + 1, height + (step == rise ? 1 : 0) - (step == 0 ? 1 : 0), visitor);
  }
}

}  // namespace

// Anticipated rejection (Barcucci, Pinzani and Sprugnoli, 1994): start over on going below the
// ground. It takes about 2n steps in all.
Path sample(const Prefixes& family, Random random, std::size_t steps) {
  detail::check_colors(family);
  detail::check_limit(steps, limits::nodes, "steps");
  Path path{family.colors, std::vector<std::uint8_t>(steps)};
  std::int64_t height = 0;
  for (std::size_t done = 0; done < steps;) {
    const std::uint64_t step = random.below(family.colors + 2);
    path.steps[done++] = static_cast<std::uint8_t>(step);
    height += static_cast<int>(step > family.colors) - static_cast<int>(step == 0);
    if (height < 0) height = 0, done = 0;
  }
  return path;
}

Enumeration<Path> enumerate(const Prefixes& family, std::size_t steps) {
  check_enumerable(family, steps);
  return Enumeration<Path>(Successor(family.colors, steps));
}

void visit(const Prefixes& family, std::size_t steps,
           const std::function<void(const Path&)>& visitor) {
  check_enumerable(family, steps);
  Path path{family.colors, std::vector<std::uint8_t>(steps)};
  extend(path, 0, 0, visitor);
}

std::string to_string(const Path& path) {
  std::string text;
  for (const std::uint8_t step : path.steps) {
    if (path.colors <= 8) {
      text += static_cast<char>('0' + step);
    } else {
      text += (text.empty() ? "" : " ") + std::to_string(step);
    }
  }
  return text;
}

std::ostream& operator<<(std::ostream& stream, const Path& path) {
  return stream << to_string(path);
}

}  // namespace rapidtree
