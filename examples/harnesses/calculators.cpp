// muParser and z3 as one harness, for whether they accept an expression, and for muParser its
// value:
//     rapidtree check arith --dialect muparser --near-misses --judge -- calculator_harness muparser
#include <muParser.h>
#include <z3++.h>

#include <iostream>
#include <map>

#include <nlohmann/json.hpp>

namespace {

using Json = nlohmann::json;

Json by_muparser(const std::string& text, std::map<std::string, double> input) {
  try {
    mu::Parser parser;
    for (const char* name : {"x", "y"}) parser.DefineVar(name, &input[name]);
    parser.SetExpr(text);
    return {{"answer", parser.Eval()}};  // which is null unless it is finite
  } catch (const mu::Parser::exception_type& error) {
    return {{"error", error.GetMsg()}};
  }
}

Json by_z3(const std::string& text) {
  static z3::context context;
  const std::string script =
      "(declare-const x Real) (declare-const y Real) (assert (let ((value " + text + ")) true))";
  try {
    Z3_set_error(context, Z3_OK);
    context.parse_string(script.c_str());
    return {{"answer", nullptr}};
  } catch (const z3::exception& error) {
    return {{"error", error.msg()}};
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::string engine = argc == 2 ? argv[1] : "";
  if (engine != "muparser" && engine != "z3") {
    std::cerr << "Give muparser or z3\n";
    return 2;
  }
  for (std::string line; std::getline(std::cin, line);) {
    const Json question = Json::parse(line);
    const std::string text = question["text"];
    std::cout << (engine == "z3" ? by_z3(text) : by_muparser(text, question["input"])) << std::endl;
  }
}
