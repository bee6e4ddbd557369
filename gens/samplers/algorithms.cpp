#include "gens/samplers/algorithms.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"

namespace rapidtree::detail {

const std::vector<AlgorithmEntry>& algorithms() {
  static const std::vector<AlgorithmEntry> entries{
      {Algorithm::automatic, "automatic", ShapeFamily::none, nullptr},
      {Algorithm::binomial, "binomial", ShapeFamily::none, nullptr},
      {Algorithm::table, "table", ShapeFamily::none, nullptr},
      {Algorithm::alonso, "alonso", ShapeFamily::motzkin, alonso},
      {Algorithm::dulucq_penaud, "dulucq-penaud", ShapeFamily::motzkin, dulucq_penaud},
      {Algorithm::remy, "remy", ShapeFamily::binary, remy},
      {Algorithm::arnold_sleep, "arnold-sleep", ShapeFamily::binary, arnold_sleep},
      {Algorithm::atkinson_sack, "atkinson-sack", ShapeFamily::binary, atkinson_sack},
      {Algorithm::martin_orr, "martin-orr", ShapeFamily::binary, martin_orr},
      {Algorithm::johnsen, "johnsen", ShapeFamily::binary, johnsen},
      {Algorithm::zerling, "zerling", ShapeFamily::binary, zerling},
      {Algorithm::foata_zeilberger, "foata-zeilberger", ShapeFamily::none, nullptr},
  };
  return entries;
}

const AlgorithmEntry& entry_of(Algorithm algorithm) {
  return algorithms().at(static_cast<std::size_t>(algorithm));
}

void require_fit(Algorithm asked, const std::vector<Algorithm>& fitting, const std::string& what) {
  if (asked == Algorithm::automatic) return;
  if (std::find(fitting.begin(), fitting.end(), asked) != fitting.end()) return;
  std::vector<std::string> names{"automatic"};
  for (const Algorithm each : fitting) names.emplace_back(entry_of(each).name);
  throw Error(std::string("the sampler ") + entry_of(asked).name + " does not fit " + what +
              "; these do: " + join(names, ", "));
}

}  // namespace rapidtree::detail
