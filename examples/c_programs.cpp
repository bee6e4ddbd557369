// C programs with functions, parameters, loops and three types. gcc must compile every one.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>

namespace {

namespace rt = rapidtree;
using rt::gen::leaf;
using rt::gen::node;

struct Int {
  static constexpr const char* type = "int ";
  std::string text;
};
struct Real {
  static constexpr const char* type = "double ";
  std::string text;
};
struct Chars {
  static constexpr const char* type = "const char* ";
  std::string text;
};
struct Stmt {
  std::string text;
};
struct Program {
  std::string text;
};
struct Loop {};       // a variable of this type is in scope where `break` may stand
struct Procedure {};  // of any parameters
struct Function {};   // from an Int and a Real to an Int

using Block = std::vector<Stmt>;

std::string text_of(const Block& block) {
  std::string text = "{\n";
  for (const Stmt& each : block) text += each.text + "\n";
  return text + "}";
}

template <class Type>
std::string declaration_of(const rt::Variable<Type>& variable) {
  return Type::type + variable.name();
}

template <class Type>
Type read(const rt::Variable<Type>& variable) {
  return {variable.name()};
}

template <class Type>
Stmt declare(const rt::Declared<Type>& name, const Type& value) {
  return {declaration_of(name.variable) + " = " + value.text + ";"};
}

template <class Type>
Stmt assign(const rt::Variable<Type>& variable, const Type& value) {
  return {variable.name() + " = " + value.text + ";"};
}

Stmt branch(const Int& test, const Block& then, const Block& otherwise) {
  return {"if (" + test.text + ") " + text_of(then) + " else " + text_of(otherwise)};
}

Stmt count(const Int& times, const rt::Scoped<rt::Scoped<Block, Loop>, Int>& loop) {
  const std::string name = loop.variable.name();
  return {"for (int " + name + " = 0; " + name + " < " + times.text + "; ++" + name + ") " +
          text_of(loop.body.body)};
}

// GNU C lets a function stand inside another, and so inside a loop.
Stmt procedure(const rt::Declared<Procedure>& name,
               const rt::Parameters<rt::Barrier<Block, Loop>, Int, Real, Chars>& scope) {
  std::string parameters;
  for (const auto& each : scope.variables) {
    parameters += parameters.empty() ? "" : ", ";
    parameters += std::visit([](const auto& one) { return declaration_of(one); }, each);
  }
  return {"void " + name.variable.name() + "(" + parameters + ") " + text_of(scope.body.body)};
}

Stmt function(const rt::Declared<Function>& name,
              const rt::Scoped<rt::Scoped<Int, Real>, Int>& scope) {
  return {"int " + name.variable.name() + "(" + declaration_of(scope.variable) + ", " +
          declaration_of(scope.body.variable) + ") { return " + scope.body.body.text + "; }"};
}

Int call(const rt::Variable<Function>& callee, const Int& first, const Real& second) {
  return {callee.name() + "(" + first.text + ", " + second.text + ")"};
}

rc::Gen<Program> programs() {
  return rt::gen::ast<Program>(
      node("program", [](const Block& body) { return Program{text_of(body)}; }),
      leaf("int", rc::gen::inRange(0, 100), [](int n) { return Int{std::to_string(n)}; }),
      leaf("half", [] { return Real{"0.5"}; }), leaf("word", [] { return Chars{"\"word\""}; }),
      leaf("int_variable", read<Int>), leaf("real_variable", read<Real>),
      leaf("chars_variable", read<Chars>),
      node("first", [](const Chars& a) { return Int{"*" + a.text}; }),
      node("less",
           [](const Real& a, const Real& b) { return Int{"(" + a.text + " < " + b.text + ")"}; }),
      node("scale", [](const Real& a, const Int& b) { return Real{a.text + " * " + b.text}; }),
      node("call", call),
      leaf("break", [](const rt::Variable<Loop>& /*loop*/) { return Stmt{"break;"}; }),
      node("declare_int", declare<Int>), node("declare_real", declare<Real>),
      node("declare_chars", declare<Chars>), node("assign_int", assign<Int>),
      node("assign_real", assign<Real>), node("if", branch), node("for", count).fresh_names(),
      node("procedure", procedure), node("function", function).fresh_names());
}

RC_GTEST_PROP(Gcc, CompilesEveryProgram, ()) {
  const std::string source = "void run(void) " + (*programs()).text;
  RC_LOG() << source << "\n";
  const rt::ProgramRun gcc = rt::run_program(
      {"gcc", "-Wshadow", "-Werror", "-S", "-o-", "-xc", "-"}, source, {std::chrono::minutes(1)});
  RC_LOG() << gcc.errors;
  RC_ASSERT(gcc.finished());
}

}  // namespace
