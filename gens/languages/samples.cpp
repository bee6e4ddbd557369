#include <rapidtree/samples.hpp>

#include <algorithm>
#include <filesystem>
#include <map>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/grammar/parsed_file.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/system/paths.hpp"
#include "gens/tree/labels.hpp"

namespace rapidtree {
namespace detail {
namespace {

std::vector<std::string> files_at(const std::string& path) {
  namespace fs = std::filesystem;
  const fs::path folder = to_path(path);
  std::error_code error;
  if (!fs::is_directory(folder, error)) return {path};
  std::vector<std::string> files;
  for (fs::recursive_directory_iterator each(folder, error), end; !error && each != end;
       each.increment(error)) {
    std::error_code ignored;
    if (starts_with(from_path(each->path().filename()), ".")) {
      each.disable_recursion_pending();
    } else if (each->is_regular_file(ignored)) {
      files.push_back(from_path(each->path()));
    }
  }
  if (error) throw Error("cannot read the folder " + quote(path) + ": " + error.message());
  std::sort(files.begin(), files.end());
  return files;
}

std::string first_line_of(const std::string& text) { return text.substr(0, text.find('\n')); }

std::string listed(const std::vector<std::string>& problems) {
  constexpr std::size_t most_listed = 10;
  std::string text;
  for (std::size_t i = 0; i < std::min(problems.size(), most_listed); ++i)
    text += "\n  " + problems[i];
  return problems.size() > most_listed
             ? text + "\n  and " + std::to_string(problems.size() - most_listed) + " more"
             : text;
}

class SampleReader {
 public:
  explicit SampleReader(const Language& language) : language_(language) {}

  void add_file(const std::string& path) {
    const std::string bytes = read_file_bytes(path, limits::file_bytes);
    check_limit(bytes_ += bytes.size(), limits::sample_bytes, "bytes of samples");
    if (data_of(language_.signature()).is_grammar()) return add_text_of_a_grammar(path, bytes);
    const std::string text = with_line_feeds(TextForm::of(bytes).second);
    std::size_t number = 0;
    for (const std::string_view line : split(text, '\n')) {
      ++number;
      if (!trim(line).empty())
        lines_.emplace(trim(line), path + ": line " + std::to_string(number));
    }
  }

  std::vector<Tree> finish(const std::string& path) {
    std::vector<Tree> trees = trees_of_lines();
    for (const auto& each : by_text_) trees.push_back(each.second);
    if (trees.empty())
      throw Error("no sample in " + quote(path) + " can be read" + listed(unread_));
    const std::string of_all = " of " + std::to_string(trees.size() + unread_.size()) + " samples ";
    if (!unread_.empty())
      warn({std::to_string(unread_.size()) + of_all +
            "cannot be read, and are left out:" + listed(unread_)});
    if (!opaque_.empty())
      warn({std::to_string(opaque_.size()) + of_all +
            "have parts that the grammar lacks:" + listed(opaque_)});
    return trees;
  }

 private:
  void add_text_of_a_grammar(const std::string& path, std::string_view bytes) {
    const WarningScope noting(
        [&](const Warning& warning) { opaque_.push_back(path + ": " + warning.reason); });
    try {
      const Tree tree = ParsedFile::of(language_, bytes, ParsedFile::Leniency::opaque_pieces).tree;
      by_text_.emplace(language_.str(tree), tree);
    } catch (const Error& error) {
      unread_.push_back(path + ": " + first_line_of(error.what()));
    }
  }

  // Each may add names and numbers to the signature, and all get the last one.
  std::vector<Tree> trees_of_lines() {
    const WarningScope quiet(WarningScope::ignore);
    Signature signature = language_.signature();
    std::vector<Labels> all;
    for (const auto& [line, location] : lines_) {
      try {
        const Tree tree =
            parse_extending(signature, line, language_.dialect(), data_of(language_).make_missing);
        signature = tree.signature();
        all.push_back(labels_of(tree));
      } catch (const ParseError& error) {
        unread_.push_back(location + ": " + error.reason());
      }
    }
    std::vector<Tree> trees;
    trees.reserve(all.size());
    for (const Labels& labels : all) trees.push_back(make_tree(signature, labels));
    return trees;
  }

  const Language& language_;
  std::size_t bytes_ = 0;
  std::map<std::string, std::string> lines_;  // each with its location
  std::map<std::string, Tree> by_text_;
  std::vector<std::string> unread_;
  std::vector<std::string> opaque_;
};

}  // namespace
}  // namespace detail

Samples::Samples(const Language& language, const std::string& path)
    : language_(language.for_dialect({})) {
  detail::SampleReader reader(language_);
  for (const std::string& file : detail::files_at(path)) reader.add_file(file);
  trees_ = reader.finish(path);
}

}  // namespace rapidtree
