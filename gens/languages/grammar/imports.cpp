// Gathers the rules of a grammar's files. A rule hides those of its name in the files it imports.
#include <filesystem>
#include <set>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/languages/grammar/rules.hpp"
#include "gens/system/paths.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree::detail::g4 {
namespace {

Grammar read_one(const std::string& path, const FileReader& read_file) {
  const std::string text = read_file(path);
  try {
    Grammar grammar = read_grammar(text);
    std::set<std::string> names;
    for (Rule& rule : grammar.rules) {
      rule.file = name_of_file(path);
      if (names.insert(rule.name).second) continue;
      throw Error(rule.place(rule.elements[0].line) + "the rule " + quote(rule.name) +
                  " is defined twice");
    }
    return grammar;
  } catch (const ParseError& error) {
    throw Error(name_of_file(path) + ": " + error.what());
  }
}

// If no folder has the file, the error is to name the first place.
std::string find_file(const std::string& name, const std::string& importer,
                      std::vector<std::string> folders) {
  const std::filesystem::path beside = to_path(importer).parent_path();
  const std::filesystem::path file = to_path(name + ".g4");
  folders.insert(folders.begin(), "");
  folders.emplace_back("imports");
  for (const std::string& folder : folders) {
    const std::filesystem::path path = beside / to_path(folder) / file;
    std::error_code ignored;
    if (std::filesystem::exists(path, ignored)) return from_path(path);
  }
  return from_path(beside / file);
}

}  // namespace

Grammar read_with_imports(const std::string& path, const std::vector<std::string>& folders,
                          const FileReader& read_file) {
  struct Pending {
    std::string name;
    bool is_root;  // of a parser or a lexer: only its options count
    bool ignores_case;
  };
  Grammar whole;
  std::set<std::string> files;
  std::set<std::string> names;
  for (std::vector<Pending> pending{{path, true, false}}; !pending.empty();) {
    const Pending next = pending.back();
    pending.pop_back();
    if (!files.insert(next.name).second) continue;
    check_limit(files.size(), limits::grammar_files, "files of a grammar");
    Grammar part = read_one(next.name, read_file);
    if (files.size() == 1) {
      if (part.kind == Grammar::Kind::lexer)
        throw Error(name_of_file(path) + " is a lexer; give the file of its parser");
      whole.kind = part.kind;
      whole.name = part.name;
    }
    const bool ignores_case = part.ignores_case || next.ignores_case;
    for (Rule& rule : part.rules) {
      rule.ignores_case = rule.ignores_case.value_or(ignores_case);
      if (names.insert(rule.name).second) whole.rules.push_back(std::move(rule));
    }
    if (files.size() == 1) whole.ignores_case = ignores_case;
    whole.declared_tokens.insert(whole.declared_tokens.end(), part.declared_tokens.begin(),
                                 part.declared_tokens.end());
    if (next.is_root && part.kind == Grammar::Kind::parser && !part.vocabulary.empty()) {
      pending.push_back({find_file(part.vocabulary, path, folders), true, false});
    }
    for (auto name = part.imports.rbegin(); name != part.imports.rend(); ++name) {
      pending.push_back({find_file(*name, path, folders), false, ignores_case});
    }
  }
  return whole;
}

}  // namespace rapidtree::detail::g4
