// Trees as Graphviz graphs.
#include <rapidtree/error.hpp>

#include "gens/syntax/notation_data.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace {

// Graphviz reads backslash escapes and HTML entities in a label, even a quoted one.
std::string label_of(const std::string& text) {
  std::string label;
  for (const char each : text) {
    if (each == '"' || each == '\\') {
      label += {'\\', each};
    } else if (each == '\n') {
      label += "\\n";
    } else if (each == '&') {
      label += "&amp;";
    } else if (static_cast<unsigned char>(each) < ' ') {
      label += "&#" + std::to_string(0x2400 + each) + ";";  // the control character's picture
    } else {
      label += each;
    }
  }
  return label;
}

std::string write_dot(const Tree& linked) {
  const Tree tree = without_links(linked);
  std::string text = "digraph tree { ordering=out;";
  std::vector<std::size_t> parents;
  const detail::SignatureData& signature = detail::data_of(linked.signature());
  for (std::size_t i = 0; i < tree.size(); ++i) {
    const Symbol& symbol = tree[i].symbol();
    std::string label = symbol.name();
    if (detail::carries_values(symbol)) {
      label += "=" + detail::value_text(signature, signature.by_name.at(symbol.name()),
                                        detail::data_of(tree).word(i));
    }
    text += " n" + std::to_string(i) + " [label=\"" + label_of(label) + "\"];";
    if (i > 0) {
      text += " n" + std::to_string(parents.back()) + " -> n" + std::to_string(i) + ";";
      parents.pop_back();
    }
    parents.insert(parents.end(), symbol.arity(), i);
  }
  return text + " }";
}

}  // namespace

const Notation& Notation::dot() {
  static const Notation notation = [] {
    detail::NotationData data;
    data.table.name = "dot";
    data.write = write_dot;
    data.read = [](const Signature&, std::string_view, const detail::SymbolMaker&) -> Tree {
      throw Error("the dialect dot is for drawing and is not read back; use sexpr or prefix");
    };
    return detail::make_notation(std::move(data));
  }();
  return notation;
}

}  // namespace rapidtree
