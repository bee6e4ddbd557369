// One planted fault, whose number is in the variable FAULT, under one of three ways of searching:
// RAPIDTREE_FUZZ, libFuzzer on bytes that a decoder turns into a term (-DBYTES), or RapidCheck with
// no feedback (-DBLIND). Each aborts when it finds the fault.
#include <climits>
#include <cstdlib>

#include <rapidtree/fuzz.hpp>

#include "tests/bench/systems/system.hpp"

// NOLINTBEGIN(misc-no-recursion): the systems and the decoder are ordinary recursive code.
namespace bench {
namespace {

namespace rt = rapidtree;

// The last fault takes a factor of one constant for another.
bool has_no_magic_factor(const Term& term, Fault fault) {
  constexpr int mul = 7;
  if (!term) return true;
  if (term->symbol == mul && static_cast<int>(term->operands[1]->value) == 0x5EED1234) return false;
  return std::all_of(term->operands.begin(), term->operands.end(),
                     [&](const Term& each) { return has_no_magic_factor(each, fault); });
}

System with_a_magic_factor() {
  const rt::Signature folder = constant_folder().signature;
  std::vector<rt::Symbol> symbols = folder.symbols();
  symbols[2] = symbols[2].values(rt::Integers{INT_MIN, INT_MAX});
  return {"magic", {symbols, folder.root()}, {"a factor of 32 bits"}, has_no_magic_factor};
}

constexpr int faults_each = 12;
const int number = std::atoi(std::getenv("FAULT"));
const System tested =
    std::array{regex_compiler, ltl_simplifier, constant_folder, with_a_magic_factor}.at(
        static_cast<std::size_t>(number / faults_each))();

// The systems serve the sizes that RapidCheck reaches.
bool is_right(const Term& term) {
  return size_of(term) > 101 || tested.is_right(term, number % faults_each);
}

#ifndef BYTES
template <class... Operands>
auto constructors_of_arity() {
  const auto constructor_of = [](int id) {
    const rt::Symbol& symbol = tested.signature.symbols()[static_cast<std::size_t>(id)];
    std::vector<std::string> sorts;
    for (const rt::Sort& each : symbol.arguments()) sorts.push_back(each.names()[0]);
    return rt::gen::node(symbol.name(),
                         [id](Operands... operands) { return make(id, operands...); })
        .sorts(symbol.sort().names()[0], sorts);
  };
  std::vector<decltype(constructor_of(0))> all;
  int id = 0;
  for (const rt::Symbol& symbol : tested.signature.symbols()) {
    if (symbol.arity() == sizeof...(Operands) && symbol.values().index() == 0)
      all.push_back(constructor_of(id));
    ++id;
  }
  return all;
}

auto constants() {
  const auto constant_from = [](const rc::Gen<int>& values) {
    return rt::gen::leaf("n", values, [](int value) { return make_leaf(2, value); }).sorts("int");
  };
  std::vector<decltype(constant_from(rc::gen::just(0)))> all;
  if (tested.name == "folder") all.push_back(constant_from(rc::gen::inRange(0, 10)));
  if (tested.name == "magic") all.push_back(constant_from(rc::gen::arbitrary<int>()));
  return all;
}

const rt::Ast<Term> terms(rt::Options().distribution(rt::Distribution::cover),
                          tested.signature.root(), constructors_of_arity<>(), constants(),
                          constructors_of_arity<Term>(), constructors_of_arity<Term, Term>(),
                          constructors_of_arity<Term, Term, Term>());
#else
// A byte chooses each symbol among those of the wanted sort. Past the end, all bytes are 0.
class Decoder {
 public:
  explicit Decoder(std::string_view bytes) : bytes_(bytes) {}

  Term term(const rt::Sort& sort) {
    const std::vector<int>& fitting = by_sort().at(sort.names()[0]);
    const int id = fitting[take(1) % fitting.size()];
    const rt::Symbol& symbol = tested.signature.symbols()[static_cast<std::size_t>(id)];
    if (const auto* range = std::get_if<rt::Integers>(&symbol.values()))
      return make_leaf(id,
                       range->min == 0 ? take(1) % (range->max + 1) : static_cast<int>(take(4)));
    std::array<Term, 3> operands;
    for (std::size_t i = 0; i < symbol.arity(); ++i) operands.at(i) = term(symbol.arguments()[i]);
    return make(id, operands[0], operands[1], operands[2]);
  }

 private:
  static const std::map<std::string, std::vector<int>>& by_sort() {
    static const auto ids = [] {
      std::map<std::string, std::vector<int>> all;
      int id = 0;
      for (const rt::Symbol& each : tested.signature.symbols())
        all[each.sort().names()[0]].push_back(id++);
      return all;
    }();
    return ids;
  }

  std::uint32_t take(std::size_t count) {
    std::uint32_t word = 0;
    bytes_.remove_prefix(bytes_.copy(reinterpret_cast<char*>(&word), count));
    return word;
  }

  std::string_view bytes_;
};
#endif

}  // namespace
}  // namespace bench
// NOLINTEND(misc-no-recursion)

#if defined(BYTES)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  bench::Decoder decoder(rapidtree::detail::as_text(data, size));
  if (!bench::is_right(decoder.term(bench::tested.signature.root()))) std::abort();
  return 0;
}
#elif defined(BLIND)
int main(int /*count*/, char** words) {
  const rc::Gen<bench::Term> terms = bench::terms.gen();
  rc::Random random(std::strtoull(words[1], nullptr, 10));
  for (unsigned test = 0;
       bench::is_right(terms(random.split(), static_cast<int>(test % 101)).value());)
    ++test;
  std::abort();
}
#else
RAPIDTREE_FUZZ(bench::terms, bench::is_right)
#endif
