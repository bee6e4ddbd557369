// The code words as text.
#include <rapidtree/codes.hpp>

#include <algorithm>
#include <array>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/shapes/code_words.hpp"
#include "gens/syntax/notation_data.hpp"

namespace rapidtree {
namespace detail {
namespace {

// A code with one letter for each node but the last leaf. letters[arity] is '?' for one it lacks.
Notation letter_code(const char* name, std::string_view letters) {
  NotationData data;
  data.table.name = name;
  data.write = [=](const Tree& tree) {
    std::string text;
    for (const std::uint16_t arity : shape_of(tree)) {
      if (arity > 2 || letters[arity] == '?') {
        throw Error(std::string("the code ") + name + " has no node of arity " +
                    std::to_string(arity));
      }
      text += letters[arity];
    }
    text.pop_back();
    return text;
  };
  data.read = [=](const Signature& signature, std::string_view text, const SymbolMaker&) {
    Shape shape;
    std::size_t open = 1;
    for (std::size_t at = 0; (at += space_length(text.substr(at))) < text.size(); ++at) {
      const std::size_t arity = text[at] == '?' ? std::string_view::npos : letters.find(text[at]);
      if (arity == std::string_view::npos)
        throw ParseError("this is not a letter of the code", text, at);
      open += arity - 1;
      if (open == 0) throw ParseError("nothing is open here", text, at);
      shape.push_back(static_cast<std::uint16_t>(arity));
    }
    if (open != 1) throw ParseError("the word ends with a node still open", text, text.size());
    shape.push_back(0);
    return tree_of(shape, signature);
  };
  return make_notation(std::move(data));
}

CodeWord read_numbers(std::string_view text, bool are_distances) {
  CodeWord word;
  std::uint32_t most = 0;
  for (std::size_t at = 0; (at += space_length(text.substr(at))) < text.size();) {
    const std::size_t length = word_length(text.substr(at));
    const auto number = to_number<std::uint32_t>(text.substr(at, length));
    if (!number || *number > most) {
      throw ParseError("expected a number from 0 to " + std::to_string(most), text, at);
    }
    word.push_back(*number);
    most = are_distances ? *number + 1 : most - *number + 1;
    at += length;
  }
  return word;
}

template <class Decode>
Notation number_code(const char* name, CodeWord (*encode)(const Shape&), Decode decode) {
  NotationData data;
  data.table.name = name;
  data.write = [=](const Tree& tree) {
    const Shape shape = shape_of(tree);
    if (std::any_of(shape.begin(), shape.end(),
                    [](auto arity) { return arity != 0 && arity != 2; })) {
      throw Error(std::string("the code ") + name + " is for binary trees");
    }
    std::string text;
    for (const std::uint32_t number : encode(shape)) {
      text += (text.empty() ? "" : " ") + std::to_string(number);
    }
    return text;
  };
  data.read = [=](const Signature& signature, std::string_view text, const SymbolMaker&) {
    return tree_of(decode(read_numbers(text, encode == encode_distances)), signature);
  };
  return make_notation(std::move(data));
}

}  // namespace
}  // namespace detail

const Notation& notation(Code code) {
  static const std::array<Notation, 6> notations{
      detail::letter_code("brackets", ")?("),
      detail::letter_code("zaks", "0?1"),
      detail::number_code("right-distance", detail::encode_distances, detail::decode_distances),
      detail::number_code("grafting", detail::encode_grafting, detail::decode_grafting),
      detail::number_code("rotation", detail::encode_rotations, detail::decode_rotations),
      detail::letter_code("motzkin-word", "DFU"),
  };
  return notations.at(static_cast<std::size_t>(code));
}

}  // namespace rapidtree
