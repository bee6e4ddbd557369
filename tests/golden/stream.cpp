// Prints what fixed seeds give. It must equal stream.txt on every compiler and CPU; a release that
// changes a line raises stream_version. It needs only the library, so it can be cross-compiled.
#include <iostream>

#include <rapidtree/arith.hpp>
#include <rapidtree/families.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/version.hpp>

namespace {

namespace rt = rapidtree;

// A long text is shown by its FNV-1a hash.
void show(const std::string& label, const std::string& text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char each : text) hash = (hash ^ static_cast<unsigned char>(each)) * 0x100000001b3;
  std::cout << label << ": " << (text.size() <= 100 ? text : "hash " + std::to_string(hash))
            << "\n";
}

void show_trees(const std::string& label, const rt::Language& language, const rt::Options& options,
                const std::vector<std::size_t>& sizes) {
  const rt::Sampler sampler(language.signature(), options);
  for (const std::size_t nodes : sizes)
    show(label + " " + std::to_string(nodes), language.str(sampler(rt::Rng(42, nodes), nodes)));
}

}  // namespace

int main() {
  std::cout << "stream " << rt::stream_version << "\n";
  for (const rt::Language& language : {rt::RegexOptions().language(), rt::LtlOptions().language(),
                                       rt::ArithOptions().language()}) {
    show_trees(language.name(), language, {}, {1, 9, 50, 300, 1000, 5000, 16'385, 300'000});
    show_trees(language.name() + " depth", language, rt::Options().max_depth(12), {200});
    show_trees(language.name() + " bst", language,
               rt::Options().distribution(rt::Distribution::bst), {200});
    show_trees(language.name() + " swarm", language,
               rt::Options().distribution(rt::Distribution::swarm), {201, 3001});
  }
  for (auto algorithm = rt::Algorithm::binomial; algorithm <= rt::Algorithm::zerling;
       algorithm = static_cast<rt::Algorithm>(static_cast<int>(algorithm) + 1)) {
    const rt::Language shapes(
        "shapes", algorithm < rt::Algorithm::remy ? rt::motzkin_trees() : rt::binary_trees());
    show_trees("algorithm " + std::to_string(static_cast<int>(algorithm)), shapes,
               rt::Options().sampler(algorithm), {1001});
  }
  show("schroeder", to_string(sample(rt::Schroeder{}, rt::Rng(42), 500)));
  show("foata-zeilberger",
       to_string(sample(rt::Schroeder{rt::Algorithm::foata_zeilberger}, rt::Rng(42), 500)));
  show("degrees", to_string(sample(rt::Degrees{{101, 7, 0, 50}}, rt::Rng(42))));
  show("prefix", to_string(sample(rt::Prefixes{2}, rt::Rng(42), 60)));
  show("injection", to_string(sample(rt::Injections{}, rt::Rng(42), 25)));
}
