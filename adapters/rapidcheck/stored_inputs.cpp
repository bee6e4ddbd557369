#include "adapters/rapidcheck/stored_inputs.hpp"

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

// Quoted texts, signs and numbers, with spaces between them.
class Words {
 public:
  explicit Words(std::string_view text) : text_(text) {}

  bool at_end() { return rest().empty(); }

  bool skip(std::string_view sign) {
    const bool is_there = starts_with(rest(), sign);
    if (is_there) offset_ += sign.size();
    return is_there;
  }

  std::string quoted() {
    if (!starts_with(rest(), "\"")) fail("a text in quotes");
    return read_json_string(text_, offset_);
  }

  template <class Number>
  Number number() {
    const std::string_view word = rest().substr(0, rest().find(' '));
    const std::optional<Number> number = to_number<Number>(word);
    if (!number) fail("a number");
    offset_ += word.size();
    return *number;
  }

  [[noreturn]] void fail(const std::string& expected) const {
    throw ParseError("expected " + expected, text_, offset_);
  }

 private:
  std::string_view rest() {
    offset_ += space_length(text_.substr(offset_));
    return text_.substr(offset_);
  }

  std::string_view text_;
  std::size_t offset_ = 0;
};

std::string number_text(double real) { return real_text(real); }
std::string number_text(std::int64_t integer) { return std::to_string(integer); }

template <class Number>
std::string write_bindings(const std::map<std::string, Number>& bindings) {
  std::vector<std::string> words;
  for (const auto& [name, value] : bindings) {
    words.insert(words.end(), {json_string(name), number_text(value)});
  }
  return join(words, " ");
}

template <class Number>
std::map<std::string, Number> read_bindings(std::string_view text) {
  std::map<std::string, Number> bindings;
  for (Words words(text); !words.at_end();) {
    const std::string name = words.quoted();
    bindings[name] = words.number<Number>();
  }
  return bindings;
}

template <class Number>
std::string write_numbers(const std::vector<Number>& numbers) {
  std::vector<std::string> words(numbers.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) words[i] = std::to_string(numbers[i]);
  return join(words, " ");
}

template <class Number>
std::vector<Number> read_numbers(Words words) {
  std::vector<Number> numbers;
  while (!words.at_end()) numbers.push_back(words.number<Number>());
  return numbers;
}

}  // namespace

std::string Stored<std::string>::write(const std::string& item) { return json_string(item); }
std::string Stored<std::string>::read(std::string_view text) { return Words(text).quoted(); }

std::string Stored<Lasso>::write(const Lasso& item) {
  std::vector<std::string> words;
  for (const auto* letters : {&item.prefix, &item.cycle}) {
    if (letters == &item.cycle) words.emplace_back("|");
    for (const Lasso::Letter& letter : *letters) {
      words.emplace_back("{");
      for (const std::string& atom : letter) words.push_back(json_string(atom));
      words.emplace_back("}");
    }
  }
  return join(words, " ");
}

Lasso Stored<Lasso>::read(std::string_view text) {
  Lasso lasso;
  std::vector<Lasso::Letter>* letters = &lasso.prefix;
  for (Words words(text); !words.at_end();) {
    if (words.skip("|")) {
      letters = &lasso.cycle;
      continue;
    }
    if (!words.skip("{")) words.fail("'{'");
    Lasso::Letter& letter = letters->emplace_back();
    while (!words.skip("}")) letter.insert(words.quoted());
  }
  return lasso;
}

std::string Stored<Bindings>::write(const Bindings& item) { return write_bindings(item); }
Bindings Stored<Bindings>::read(std::string_view text) { return read_bindings<double>(text); }

std::string Stored<IntegerBindings>::write(const IntegerBindings& item) {
  return write_bindings(item);
}
IntegerBindings Stored<IntegerBindings>::read(std::string_view text) {
  return read_bindings<std::int64_t>(text);
}

std::string Stored<Path>::write(const Path& item) {
  return std::to_string(item.colors) + " " + write_numbers(item.steps);
}
Path Stored<Path>::read(std::string_view text) {
  Words words(text);
  const auto colors = words.number<unsigned>();
  return {colors, read_numbers<std::uint8_t>(words)};
}

std::string Stored<Injection>::write(const Injection& item) { return write_numbers(item.images); }
Injection Stored<Injection>::read(std::string_view text) {
  return {read_numbers<std::uint32_t>(Words(text))};
}

}  // namespace rapidtree::detail
