// Runs code or a program in a child process, so that a crash or a hang becomes a value that a
// property can fail on and shrink.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstring>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <rapidtree/error.hpp>
#include <rapidtree/match.hpp>

namespace rapidtree {

/// What a child process may use.
struct Budget {
  /// Time on the clock.
  std::chrono::milliseconds time{1000};
  /// Address space; 0 for no limit. An isolated call may add this much to its copy of the calling
  /// process. A program starts from nothing, so this is all that it has, its code included.
  std::size_t memory_bytes = 0;
};

/// How a child process ended.
struct Ending {
  enum class Kind {
    finished,   ///< the function returned, or the program exited with 0
    threw,      ///< `message` is the exception's
    exited,     ///< `code` is the exit status
    signalled,  ///< `code` is the signal
    timed_out,
  };

  Kind kind = Kind::finished;
  int code = 0;
  std::string message;
};

/// "timed out", "was killed by signal 11 (Segmentation fault)", and so on.
std::string to_string(const Ending& ending);
std::ostream& operator<<(std::ostream& stream, const Ending& ending);

namespace detail {

Ending run_isolated(const std::function<std::string()>& work, const Budget& budget,
                    std::string& result);

/// Carries a value from the child to the parent.
template <class Value, class = void>
struct Wire {
  static_assert(
      std::is_trivially_copyable_v<Value> && !std::is_pointer_v<Value>,
      "rapidtree::isolate returns plain data, strings, and optionals, pairs and vectors of them");

  static void put(const Value& value, std::string& bytes) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  }
  static Value take(std::string_view& bytes) {
    Value value{};
    std::memcpy(static_cast<void*>(&value), bytes.data(), sizeof value);
    bytes.remove_prefix(sizeof value);
    return value;
  }
};

template <class List>
struct ListWire {
  using Item = Wire<typename List::value_type>;

  static void put(const List& list, std::string& bytes) {
    Wire<std::size_t>::put(list.size(), bytes);
    for (const auto& item : list) Item::put(item, bytes);
  }
  static List take(std::string_view& bytes) {
    List list;
    for (std::size_t left = Wire<std::size_t>::take(bytes); left > 0; --left)
      list.push_back(Item::take(bytes));
    return list;
  }
};

template <>
struct Wire<std::string> : ListWire<std::string> {};

template <class Item>
struct Wire<std::vector<Item>> : ListWire<std::vector<Item>> {};

template <class Item>
struct Wire<std::optional<Item>> {
  static void put(const std::optional<Item>& item, std::string& bytes) {
    Wire<bool>::put(item.has_value(), bytes);
    if (item) Wire<Item>::put(*item, bytes);
  }
  static std::optional<Item> take(std::string_view& bytes) {
    if (!Wire<bool>::take(bytes)) return std::nullopt;
    return Wire<Item>::take(bytes);
  }
};

template <class First, class Second>
struct Wire<std::pair<First, Second>> {
  static void put(const std::pair<First, Second>& pair, std::string& bytes) {
    Wire<First>::put(pair.first, bytes);
    Wire<Second>::put(pair.second, bytes);
  }
  static std::pair<First, Second> take(std::string_view& bytes) {
    return {Wire<First>::take(bytes), Wire<Second>::take(bytes)};
  }
};

template <>
struct Wire<Match> {
  using Parts = std::pair<Span, decltype(Match::groups)>;

  static void put(const Match& match, std::string& bytes) {
    Wire<Parts>::put({match.span, match.groups}, bytes);
  }
  static Match take(std::string_view& bytes) {
    Parts parts = Wire<Parts>::take(bytes);
    return {parts.first, std::move(parts.second)};
  }
};

struct Nothing {};

}  // namespace detail

/// What came of an isolated call.
template <class Value>
class Outcome {
 public:
  Outcome(Ending ending, std::optional<Value> value)
      : ending_(std::move(ending)), value_(std::move(value)) {}

  const Ending& ending() const { return ending_; }
  bool finished() const { return value_.has_value(); }

  /// What the call returned. Otherwise it throws an Error that says what happened, which fails a
  /// property.
  Value value() const {
    if (!value_) throw Error("the isolated call " + to_string(ending_));
    return *value_;
  }

 private:
  Ending ending_;
  std::optional<Value> value_;
};

/// Calls `work()` in a forked copy of this process. Nothing that it changes comes back, so return
/// what you need and assert on it outside.
template <class Work>
auto isolate(Work&& work, const Budget& budget = {}) {
  using Returned = std::decay_t<std::invoke_result_t<Work&>>;
  using Carried = std::conditional_t<std::is_void_v<Returned>, detail::Nothing, Returned>;
  std::string received;
  Ending ending = detail::run_isolated(
      [&] {
        std::string bytes;
        if constexpr (std::is_void_v<Returned>) {
          work();
          detail::Wire<Carried>::put({}, bytes);
        } else {
          detail::Wire<Carried>::put(work(), bytes);
        }
        return bytes;
      },
      budget, received);
  std::string_view bytes = received;
  std::optional<Carried> value;
  if (ending.kind == Ending::Kind::finished) value.emplace(detail::Wire<Carried>::take(bytes));
  return Outcome<Carried>(std::move(ending), std::move(value));
}

/// What came of running a program.
struct ProgramRun {
  bool finished() const { return ending.kind == Ending::Kind::finished; }

  Ending ending;
  std::string output;
  std::string errors;
};

/// Runs `command[0]`, found on PATH, without a shell, with `input` on its standard input. Its
/// whole process group ends with it. Throws an Error if it cannot start.
ProgramRun run_program(const std::vector<std::string>& command, std::string_view input = {},
                       const Budget& budget = {});

}  // namespace rapidtree
