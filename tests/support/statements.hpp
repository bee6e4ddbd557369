// A statement language with lists, an optional and scopes, and an interpreter for it with twelve
// faults that can be switched on one at a time.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include <rapidtree/rapidcheck.hpp>

// NOLINTBEGIN(misc-no-recursion): the system under test is ordinary recursive code.
namespace statements {

enum Kind { number, read, call, print, block, choose, let, assign, subtract };
inline constexpr int binary_operators = 10;  // from `subtract` on

struct Node {
  bool operator==(const Node& other) const {
    return kind == other.kind && value == other.value && parts == other.parts;
  }

  int kind;
  std::size_t value;  // a number, or the name of a variable
  std::vector<Node> parts;
};

struct Expr : Node {};
struct Stmt : Node {};

template <class... Parts>
Node node_of(int kind, std::size_t value, Parts&&... parts) {
  Node node{kind, value, {}};
  node.parts.reserve(sizeof...(parts));
  (node.parts.push_back(std::forward<Parts>(parts)), ...);
  return node;
}

template <class Item>
Node list_of(int kind, std::vector<Item> items) {
  return {kind, 0, {std::make_move_iterator(items.begin()), std::make_move_iterator(items.end())}};
}

inline std::size_t size_of(const Node& node) {
  std::size_t size = 1;
  for (const Node& part : node.parts) size += size_of(part);
  return size;
}

inline rc::Gen<Stmt> programs(const rapidtree::Options& options = {}) {
  namespace gen = rapidtree::gen;
  using Variable = rapidtree::Variable<Expr>;
  const auto binary = [](int kind) {
    return gen::node("op" + std::to_string(kind - subtract), [kind](Expr a, Expr b) {
      return Expr{node_of(kind, 0, std::move(a), std::move(b))};
    });
  };
  std::vector<decltype(binary(0))> operators;
  operators.reserve(binary_operators);
  for (int i = 0; i < binary_operators; ++i) operators.push_back(binary(subtract + i));
  return gen::ast<Stmt>(
      options,
      gen::leaf("number", rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, 10)),
                [](std::size_t n) { return Expr{node_of(number, n)}; }),
      gen::leaf("read", [](Variable v) { return Expr{node_of(read, v.index())}; }), operators,
      gen::node("call", [](std::vector<Expr> all) { return Expr{list_of(call, std::move(all))}; })
          .items(0, 8),
      gen::node("print", [](Expr e) { return Stmt{node_of(print, 0, std::move(e))}; }),
      gen::node("block",
                [](std::vector<Stmt> all) { return Stmt{list_of(block, std::move(all))}; }),
      gen::node("if",
                [](Expr test, Stmt yes, std::optional<Stmt> no) {
                  Stmt made{node_of(choose, 0, std::move(test), std::move(yes))};
                  if (no) made.parts.push_back(std::move(*no));
                  return made;
                }),
      gen::node("let",
                [](Expr value, rapidtree::Scoped<Stmt, Expr> in) {
                  return Stmt{
                      node_of(let, in.variable.index(), std::move(value), std::move(in.body))};
                }),
      gen::node("assign",
                [](Variable v, Expr e) { return Stmt{node_of(assign, v.index(), std::move(e))}; }));
}

enum Fault {
  long_block,
  many_arguments,
  absent_else,
  present_else,
  empty_block,
  outermost_binding,
  innermost_binding,
  leaking_scope,
  lost_assignment,
  early_binding,
  equal_operands,
  equal_statements,
  no_fault,
};

struct FaultInfo {
  const char* name;
  std::size_t least_size;  // of a program that shows it
};

inline constexpr std::array<FaultInfo, no_fault> faults{{
    {"a block stops after 16 statements", 19},
    {"a call drops its 7th argument", 9},
    {"with no else, the first branch always runs", 4},
    {"an else is skipped after an empty first branch", 5},
    {"an empty block ends the block round it", 4},
    {"a shadowed variable is read", 6},
    {"an outer variable is read as the innermost", 6},
    {"a shadowing variable outlives its scope", 8},
    {"an assignment to an outer variable is lost", 9},
    {"a let's value sees its own variable", 6},
    {"e - e is 1, where e is no leaf", 6},
    {"equal neighbouring statements are merged", 5},
}};

class Interpreter {
 public:
  explicit Interpreter(Fault fault) : fault_(fault) {}

  std::vector<std::uint64_t> output_of(const Node& program) {
    run(program);
    return std::move(output_);
  }

 private:
  using Binding = std::pair<std::size_t, std::uint64_t>;

  Binding& find(std::size_t name) {
    const auto is_it = [&](const Binding& each) { return each.first == name; };
    if (fault_ == outermost_binding) return *std::find_if(scope_.begin(), scope_.end(), is_it);
    return *std::find_if(scope_.rbegin(), scope_.rend(), is_it);
  }

  std::uint64_t evaluate(const Node& e) {
    if (e.kind == number) return e.value;
    if (e.kind == read)
      return fault_ == innermost_binding ? scope_.back().second : find(e.value).second;
    std::uint64_t result = 0;
    if (e.kind == call) {
      for (std::size_t i = 0; i < e.parts.size(); ++i)
        result += fault_ == many_arguments && i == 6 ? 0 : evaluate(e.parts[i]);
      return result;
    }
    if (fault_ == equal_operands && e.kind == subtract && !e.parts[0].parts.empty() &&
        e.parts[0] == e.parts[1])
      return 1;
    const std::uint64_t a = evaluate(e.parts[0]);
    const std::uint64_t b = evaluate(e.parts[1]);
    const std::array<std::uint64_t, binary_operators> results{
        a - b, a + b, a * b, a & b, a | b, a ^ b, a < b, a == b, std::min(a, b), std::max(a, b)};
    return results.at(static_cast<std::size_t>(e.kind - subtract));
  }

  void run_block(const Node& s) {
    for (std::size_t i = 0; i < s.parts.size(); ++i) {
      if ((fault_ == long_block && i == 16) || (fault_ == empty_block && s.parts[i].parts.empty()))
        return;
      if (fault_ != equal_statements || i == 0 || !(s.parts[i] == s.parts[i - 1])) run(s.parts[i]);
    }
  }

  void run_let(const Node& s) {
    const std::uint64_t value = fault_ == early_binding ? 0 : evaluate(s.parts[0]);
    const bool shadows = std::any_of(scope_.begin(), scope_.end(),
                                     [&](const Binding& each) { return each.first == s.value; });
    scope_.emplace_back(s.value, value);
    if (fault_ == early_binding) scope_.back().second = evaluate(s.parts[0]);
    run(s.parts[1]);
    const std::uint64_t last = scope_.back().second;
    scope_.pop_back();
    if (fault_ == leaking_scope && shadows) find(s.value).second = last;
  }

  void run(const Node& s) {
    if (s.kind == print) return output_.push_back(evaluate(s.parts[0]));
    if (s.kind == block) return run_block(s);
    if (s.kind == let) return run_let(s);
    const std::uint64_t value = evaluate(s.parts[0]);
    if (s.kind == assign) {
      if (fault_ != lost_assignment || scope_.back().first == s.value) find(s.value).second = value;
    } else if (value != 0 || (fault_ == absent_else && s.parts.size() == 2)) {
      run(s.parts[1]);
    } else if (s.parts.size() == 3 && !(fault_ == present_else && s.parts[1].parts.empty())) {
      run(s.parts[2]);
    }
  }

  Fault fault_;
  std::vector<Binding> scope_;
  std::vector<std::uint64_t> output_;
};

inline bool is_right(const Node& program, Fault fault) {
  return Interpreter(fault).output_of(program) == Interpreter(no_fault).output_of(program);
}

}  // namespace statements
// NOLINTEND(misc-no-recursion)
