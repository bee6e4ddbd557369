// Generating from a grammar, against a plain recursive expansion of it; and the growth of parsing.
// RAPIDTREE_GRAMMAR names another grammar than the example of SQL.
#include <cstdlib>
#include <map>

#include <rapidtree/grammar.hpp>
#include <rapidtree/sampler.hpp>

#include "tests/bench/measure.hpp"

namespace bench {
namespace {

// Even choices down to a depth, and then the shallowest. A token has a few texts of its own, and
// nothing is checked: neither the size, nor that the text lexes back.
class Expander {
 public:
  explicit Expander(const rt::Signature& signature) {
    for (const rt::Symbol& symbol : signature.symbols()) {
      Alternative alternative{
          symbol.is_link() ? "" : symbol.name().substr(0, 6) + " ", {}, endless};
      for (const rt::Sort& sort : symbol.arguments())
        alternative.parts.push_back({rule_of(sort), sort.items().value_or(rt::SizeRange{1, 1})});
      const std::size_t rule = rule_of(symbol.sort());
      rules_[rule].alternatives.push_back(std::move(alternative));
    }
    start_ = rule_of(signature.root());
    while (lower_depths()) {
    }
  }

  void expand(const rt::Random& random, std::string& text) const {
    expand(random, start_, depth_limit, text);
  }

 private:
  static constexpr std::size_t endless = 1'000'000;
  static constexpr std::size_t depth_limit = 30;
  static constexpr std::size_t most_bytes = 600;

  struct Part {
    std::size_t rule;
    rt::SizeRange items;
  };
  struct Alternative {
    std::string token;
    std::vector<Part> parts;
    std::size_t depth;
  };
  struct Rule {
    std::vector<Alternative> alternatives;
    std::size_t shallowest = 0;
    std::size_t depth = endless;
  };

  std::size_t rule_of(const rt::Sort& sort) {
    const auto number = [&](const std::vector<std::string>& names) {
      const std::size_t id = ids_.emplace(names, ids_.size()).first->second;
      rules_.resize(ids_.size());
      return id;
    };
    const std::size_t id = number(sort.names());
    if (sort.names().size() == 1 || !rules_[id].alternatives.empty()) return id;
    for (const std::string& name : sort.names()) {
      const std::size_t member = number({name});
      rules_[id].alternatives.push_back({"", {{member, {1, 1}}}, endless});
    }
    return id;
  }

  bool lower_depths() {
    bool has_fallen = false;
    for (Rule& rule : rules_) {
      for (std::size_t i = 0; i < rule.alternatives.size(); ++i) {
        std::size_t depth = 1;
        for (const Part& part : rule.alternatives[i].parts)
          depth = std::max(depth, part.items.min == 0 ? 0 : rules_[part.rule].depth + 1);
        rule.alternatives[i].depth = depth;
        if (depth >= rule.depth) continue;
        rule.depth = depth;
        rule.shallowest = i;
        has_fallen = true;
      }
    }
    return has_fallen;
  }

  // NOLINTNEXTLINE(misc-no-recursion): recursion is what this baseline stands for.
  void expand(const rt::Random& random, std::size_t id, std::size_t depth,
              std::string& text) const {
    const Rule& rule = rules_[id];
    const Alternative* chosen =
        &rule.alternatives[rule.alternatives.size() == 1 ? 0
                                                         : random.below(rule.alternatives.size())];
    if (chosen->depth > depth || text.size() > most_bytes)
      chosen = &rule.alternatives[rule.shallowest];
    text += chosen->token;
    for (const Part& part : chosen->parts) {
      const auto goes_on = [&] {
        return rules_[part.rule].depth < depth && text.size() <= most_bytes && random.below(2) == 0;
      };
      for (std::size_t item = 0; item < part.items.min || (item < part.items.max && goes_on());
           ++item) {
        expand(random, part.rule, depth - 1, text);
      }
    }
  }

  std::map<std::vector<std::string>, std::size_t> ids_;
  std::vector<Rule> rules_;
  std::size_t start_ = 0;
};

double tokens_in(const std::string& text) {
  return static_cast<double>(std::count(text.begin(), text.end(), ' '));
}

}  // namespace

void grammars() {
  constexpr std::uint64_t texts = 1000;
  const char* chosen = std::getenv("RAPIDTREE_GRAMMAR");
  const std::string path = chosen != nullptr ? chosen : GRAMMARS "/SqlParser.g4";
  const rt::Options sizes = rt::Options().nodes(10, 200);
  const double first = stopwatch([&] {
    const rt::Language fresh = rt::load_grammar(path);
    fresh.str(rt::Sampler(fresh.signature(), sizes)(rt::Rng(1)));
  });
  const rt::Language language = rt::load_grammar(path);
  const rt::Sampler sampler(language.signature(), sizes);
  const Expander expander(language.signature());
  std::array<std::string, 2> all;
  const auto ours = [&] {
    all[0].clear();
    for (std::uint64_t i = 0; i < texts; ++i) all[0] += language.str(sampler(rt::Rng(1, i))) + " ";
  };
  const auto theirs = [&] {
    all[1].clear();
    for (std::uint64_t i = 0; i < texts; ++i) {
      std::string text;
      expander.expand(rt::Rng(1, i), text);
      all[1] += text;
    }
  };
  const std::vector<double> times = seconds_each({ours, theirs});
  const std::array by_token{1e9 * times[0] / tokens_in(all[0]), 1e9 * times[1] / tokens_in(all[1])};
  heading({"work", "rapidtree", "baseline", "ratio"});
  row({"loading, and the first text", rounded(first) + " s", "", ""});
  row({"a byte", rounded(1e9 * times[0] / static_cast<double>(all[0].size())) + " ns", "", ""});
  row({"a token, against a plain recursive expansion", rounded(by_token[0]) + " ns",
       rounded(by_token[1]) + " ns", rounded(by_token[0] / by_token[1])});

  std::string small;
  for (std::uint64_t i = 0; small.size() < 100'000; ++i) {
    const std::string text = language.str(sampler(rt::Rng(2, i)));
    small += text + (text.back() == ';' ? "\n" : ";\n");
  }
  std::string large;
  for (int copy = 0; copy < 10; ++copy) large += small;
  const std::vector<double> parses =
      seconds_each({[&] { language.parse(large); }, [&] { language.parse(small); }}, 3);
  row({"parsing 1 MB of statements, against 100 KB", rounded(parses[0]) + " s",
       rounded(parses[1]) + " s", rounded(parses[0] / parses[1])});
}

}  // namespace bench
