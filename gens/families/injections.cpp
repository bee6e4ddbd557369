// Partial injections.
#include <array>
#include <numeric>
#include <ostream>

#include <rapidtree/binomial_rejection.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/families/family_checks.hpp"
#include "gens/families/injection_distribution.hpp"
#include "gens/random/batch.hpp"

namespace rapidtree {
namespace {

std::size_t draw_domain_size(const Random& random, std::size_t points) {
  if (points > 2) return binomial_rejection(random, detail::DomainSizeDistribution(points));
  if (points < 2) return random.below(points + 1);
  constexpr std::array<std::size_t, 7> of_each_injection{0, 1, 1, 1, 1, 2, 2};
  return of_each_injection[random.below(of_each_injection.size())];
}

}  // namespace

Injection sample(const Injections& /*family*/, Random random, std::size_t points) {
  detail::check_limit(points, limits::nodes, "points");
  const std::size_t domain_size = draw_domain_size(random, points);
  Injection injection{std::vector<std::uint32_t>(points)};
  std::iota(injection.images.begin(), injection.images.end(), 1);
  // About √n images go unused: strike those out, and one shuffle places the rest.
  for (std::size_t unused = points - domain_size; unused > 0;) {
    if (std::exchange(injection.images[random.below(points)], 0) != 0) --unused;
  }
  detail::shuffle(random, injection.images.data(), points);
  return injection;
}

Enumeration<Injection> enumerate(const Injections& /*family*/, std::size_t points) {
  detail::check_limit(points, limits::enumerated_size, "points to enumerate");
  return Enumeration<Injection>([current = Injection{std::vector<std::uint32_t>(points)},
                                 taken = std::vector<bool>(points + 1),
                                 started = false]() mutable -> const Injection* {
    if (!std::exchange(started, true)) return &current;
    for (auto image = current.images.rbegin(); image != current.images.rend(); ++image) {
      taken[*image] = false;
      do {
        ++*image;
      } while (*image < taken.size() && taken[*image]);
      if (*image < taken.size()) {
        taken[*image] = true;
        return &current;
      }
      *image = 0;
    }
    return nullptr;
  });
}

std::string to_string(const Injection& injection) {
  std::string text;
  for (const std::uint32_t image : injection.images) {
    if (!text.empty()) text += ' ';
    text += image == 0 ? "-" : std::to_string(image);
  }
  return text;
}

std::ostream& operator<<(std::ostream& stream, const Injection& injection) {
  return stream << to_string(injection);
}

}  // namespace rapidtree
