// The values of a client's generators, with their types erased so that a flat tree can refer to
// them.
#pragma once

#include <rapidcheck.h>

#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <variant>

namespace rapidtree::detail {

class Payload;
using PayloadPointer = std::shared_ptr<const Payload>;

/// A value as a plain tree can hold it.
using PlainValue = std::variant<std::int64_t, double, std::string>;

/// `'a'` or `'\n'`
std::string char_literal(char character);

class Payload {
 public:
  virtual ~Payload() = default;
  virtual rc::Seq<PayloadPointer> shrinks() const = 0;
  virtual std::string shown() const = 0;
  virtual PlainValue plain() const = 0;
  /// Text from which the value can be made again: numbers, enumerations and strings have one.
  virtual std::optional<std::string> stored() const = 0;
};

enum class PayloadKind { integer, boolean, character, enumeration, real, text, other };

class PayloadSource {
 public:
  virtual ~PayloadSource() = default;
  virtual PayloadKind kind() const = 0;
  virtual PayloadPointer draw(const rc::Random& random, int size) const = 0;
  /// Null if the text is no value.
  virtual PayloadPointer restore(const std::string& text) const = 0;
};

template <class Value>
inline constexpr bool is_stored_as_number =
    std::is_floating_point_v<Value> ||
    ((std::is_integral_v<Value> || std::is_enum_v<Value>)&&sizeof(Value) <= sizeof(long long));

template <class Value>
using StoredNumber = std::conditional_t<
    std::is_floating_point_v<Value>, Value,
    std::conditional_t<std::is_unsigned_v<Value>, unsigned long long, long long>>;

// For each StoredNumber. Infinities and NaNs come back too.
template <class Number>
std::string number_to_store(Number number);
template <class Number>
bool read_stored_number(const std::string& text, Number& number);

template <class Value>
class PayloadOf final : public Payload {
 public:
  explicit PayloadOf(rc::Shrinkable<Value> shrinkable) : shrinkable_(std::move(shrinkable)) {}

  static PayloadPointer wrap(rc::Shrinkable<Value> shrinkable) {
    return std::make_shared<PayloadOf>(std::move(shrinkable));
  }

  Value value() const { return shrinkable_.value(); }
  rc::Seq<PayloadPointer> shrinks() const override {
    return rc::seq::map(shrinkable_.shrinks(), &wrap);
  }
  std::string shown() const override {
    if constexpr (std::is_same_v<Value, char>) return char_literal(value());
    const std::string text = rc::toString(value());
    return text == "<?"
                   "?"
                   "?>"
               ? stored().value_or(text)
               : text;  // an enumeration with no printer
  }
  PlainValue plain() const override {
    if constexpr (std::is_same_v<Value, char>) {
      return std::string(1, value());
    } else if constexpr (std::is_same_v<Value, std::string>) {
      return value();
    } else if constexpr (std::is_floating_point_v<Value>) {
      if (const auto real = static_cast<double>(value()); std::isfinite(real)) return real;
    } else if constexpr (is_stored_as_number<Value> && std::is_integral_v<Value> &&
                         !std::is_same_v<Value, bool>) {
      const auto integer = static_cast<std::int64_t>(+value());
      if (std::is_signed_v<Value> || integer >= 0) return integer;
    }
    return shown();
  }

  std::optional<std::string> stored() const override {
    if constexpr (is_stored_as_number<Value>) {
      return number_to_store(static_cast<StoredNumber<Value>>(value()));
    } else if constexpr (std::is_same_v<Value, std::string>) {
      return value();
    } else {
      return std::nullopt;
    }
  }

 private:
  rc::Shrinkable<Value> shrinkable_;
};

template <class Value>
class PayloadSourceOf final : public PayloadSource {
 public:
  explicit PayloadSourceOf(rc::Gen<Value> generator) : generator_(std::move(generator)) {}

  PayloadKind kind() const override {
    if (std::is_same_v<Value, std::string>) return PayloadKind::text;
    if (std::is_same_v<Value, bool>) return PayloadKind::boolean;
    if (std::is_same_v<Value, char>) return PayloadKind::character;
    if (!is_stored_as_number<Value>) return PayloadKind::other;
    if (std::is_enum_v<Value>) return PayloadKind::enumeration;
    return std::is_integral_v<Value> ? PayloadKind::integer : PayloadKind::real;
  }

  PayloadPointer draw(const rc::Random& random, int size) const override {
    return PayloadOf<Value>::wrap(generator_(random, size));
  }

  PayloadPointer restore([[maybe_unused]] const std::string& text) const override {
    if constexpr (is_stored_as_number<Value>) {
      StoredNumber<Value> number{};
      if (read_stored_number(text, number))
        return PayloadOf<Value>::wrap(rc::shrinkable::just(static_cast<Value>(number)));
    } else if constexpr (std::is_same_v<Value, std::string>) {
      return PayloadOf<Value>::wrap(rc::shrinkable::just(text));
    }
    return nullptr;
  }

 private:
  rc::Gen<Value> generator_;
};

template <class Value>
struct PayloadType {
  static std::shared_ptr<const PayloadSource> source(const rc::Gen<Value>& generator);
  static Value value(const Payload& payload);
  static Value drawn(const rc::Gen<Value>& generator, std::uint64_t seed, int size);
};

template <class Value>
std::shared_ptr<const PayloadSource> PayloadType<Value>::source(const rc::Gen<Value>& generator) {
  return std::make_shared<PayloadSourceOf<Value>>(generator);
}

template <class Value>
Value PayloadType<Value>::value(const Payload& payload) {
  return static_cast<const PayloadOf<Value>&>(payload).value();
}

template <class Value>
Value PayloadType<Value>::drawn(const rc::Gen<Value>& generator, std::uint64_t seed, int size) {
  return generator(rc::Random(seed), size).value();
}

template <class Value>
rc::Gen<Value> arbitrary_payload() {
  return rc::gen::arbitrary<Value>();
}

// The library holds these for the commonest types, which saves a client much time in compiling.
#define RAPIDTREE_COMMON_PAYLOADS(each)                                                  \
  each(bool) each(char) each(int) each(unsigned) each(long) each(long long) each(double) \
      each(std::string)
#define RAPIDTREE_EXTERN_PAYLOAD(Value)      \
  extern template struct PayloadType<Value>; \
  extern template rc::Gen<Value> arbitrary_payload<Value>();
RAPIDTREE_COMMON_PAYLOADS(RAPIDTREE_EXTERN_PAYLOAD)
#undef RAPIDTREE_EXTERN_PAYLOAD

}  // namespace rapidtree::detail
