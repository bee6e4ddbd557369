// What gen::ast tells the library of a client's constructors, and what it gets back.
#pragma once

#include <rapidcheck.h>

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/detail/payload.hpp>
#include <rapidtree/options.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree::detail {

/// The index of a C++ type in AstDescription::types.
using TypeId = std::size_t;

/// The types of operands are listed in preorder: `vector<pair<A, B>>` is list, tuple, A, B.
struct OperandPart {
  enum class Kind {
    plain,
    list,
    optional,
    tuple,
    pointer,
    variable,
    declared,
    scoped,
    parameters,
    barrier,
    variable_type,
  };

  Kind kind;
  TypeId type = 0;        // of a plain operand, or of the variable
  std::size_t parts = 0;  // that it is made of
};

using PartKind = OperandPart::Kind;

/// What a constructor's setters say.
struct ConstructorSettings {
  std::int64_t weight = 1;
  std::optional<SizeRange> items{};
  std::string sort{};
  std::vector<std::string> operand_sorts{};
  bool has_fresh_names = false;
  bool takes_any_value = false;
  bool is_only_to_shrink = false;
  bool is_left_out = false;  // it is derived, and a given one has its name
};

struct Sample;

template <class Value>
class ValueStack {
 public:
  void push(Value&& value) {
    if (values_.capacity() == 0) values_.reserve(usual_depth);
    values_.push_back(std::move(value));
  }
  Value pop() {
    Value value(std::move(values_.back()));
    values_.pop_back();
    return value;
  }

 private:
  static constexpr std::size_t usual_depth = 24;

  std::vector<Value> values_;
};

/// A value is built backwards through the preorder, on one stack for each type.
struct AstStacks {
  const Sample& sample;
  void* context;
  /// What an operand needs to know beside its values, in the order in which it asks: whether a list
  /// goes on, which variable is meant, and on which stack a value of some subtype lies.
  ValueStack<Word> marks{};
  /// The marks of variables whose declarations are still to be built.
  ValueStack<Word> declared{};
};

/// The mark of a variable is its name's number times this, plus its letter.
inline constexpr Word letters = 256;

// The members of these three are compiled in the library, to save a client's time.
struct AstSymbol {
  void add_part(const OperandPart& part);
  void own(const void* given, void (*destroy)(const void*));

  std::string name;
  ConstructorSettings settings;
  TypeId type;
  std::vector<OperandPart> operands;
  std::shared_ptr<const PayloadSource> payload;
  std::shared_ptr<const void> constructor;
  void (*call)(const void* constructor, AstStacks& stacks, Word value);
  /// For `gen::folded`: the stored text of the payload for a subtree, which has the type `folds`.
  std::string (*fold)(const void* constructor, const Sample& subtree) = nullptr;
  TypeId folds = 0;
};

struct AstType {
  AstType(std::string type_name, TypeId id, std::initializer_list<bool> is_a_subtype);

  std::string name;
  std::vector<TypeId> subtypes;  // and itself
};

struct AstDescription {
  AstDescription(std::initializer_list<AstType> all_types, std::size_t constructors);
  AstDescription(AstDescription&& other) noexcept;
  ~AstDescription();

  AstSymbol& add_symbol(const std::string& name, const ConstructorSettings& settings);

  std::vector<AstType> types;  // the first is the root's
  std::vector<AstSymbol> symbols{};
  std::optional<Sort> root{};
  bool logs_trees = false;
  bool makes_pairs = false;
};

struct AstLanguage;
class Payloads;

/// A tree of constructors. The value of a node with a payload is that payload's seed, or, if it is
/// negative, stands for one that shrinking or a regression file gave.
struct Sample {
  const Payload& payload(Word value) const;
  /// Calls the constructors. The root's value is left on its stack.
  void build(AstStacks& stacks) const;
  /// As an S-expression, which `read_sample` takes.
  std::string shown() const;
  /// Adds that to the log of the property that picks it.
  void log() const;
  /// The same for when building it has thrown, which in an argument ends the run with no report.
  void log_unbuilt() const;
  /// Without links, and with the payloads themselves as its values.
  Tree plain_tree() const;

  Tree tree;
  std::shared_ptr<const AstLanguage> language;
  std::shared_ptr<Payloads> payloads;
  rc::Random random;
  int size;
  bool may_be_reported;  // it comes from shrinking or from a file
};

}  // namespace rapidtree::detail

extern template class rc::Shrinkable<rapidtree::detail::Sample>;
extern template class rc::Gen<rapidtree::detail::Sample>;

namespace rapidtree::detail {

using AstPointer = std::shared_ptr<const AstLanguage>;
using SampleTest = std::function<bool(const Sample&)>;

AstPointer make_ast_language(AstDescription description, const Options& options);
rc::Gen<Sample> ast_samples(const AstPointer& language);
Sample read_sample(const AstPointer& language, std::string_view text);
/// Throws an Error if `first` does not fail.
Sample shrink_sample(const Sample& first, const SampleTest& fails);
/// Goes on for as long as `visit` returns true, and says whether it did.
bool visit_samples(const AstPointer& language, std::size_t nodes, std::size_t values_each,
                   const SampleTest& visit);

}  // namespace rapidtree::detail
