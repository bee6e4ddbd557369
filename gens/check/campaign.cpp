#include "gens/check/campaign.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree::detail {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view failure_prefix = "failure-";

std::string name_of(const Finding& finding) {
  std::uint64_t hash = hash_text(finding.manner);
  for (const std::string& trait : finding.traits) hash = hash_text(trait, hash);
  std::string name(failure_prefix);
  for (int digit = 0; digit < 12; ++digit, hash /= 16) name += "0123456789abcdef"[hash % 16];
  return name;
}

}  // namespace

Campaign::Campaign(const CheckOptions& options, const Findings& findings, Reporter& reporter)
    : options_(options), findings_(findings), reporter_(reporter), run_(options.run) {
  if (!options.folder) return;
  make_folder(*options.folder);
  if (!fs::exists(progress_file())) return;
  const std::string path = progress_file().string();
  const std::optional<std::uint64_t> next =
      to_number<std::uint64_t>(trim(read_text_file(path, 1000)));
  if (!next) throw Error(path + " does not hold the number of a case; remove it to start anew");
  run_.first = std::clamp(*next, run_.first, run_.end);
  reporter.tell("going on after the " + std::to_string(run_.first - options.run.first) +
                " cases of this seed that " + path + " counts as done");
}

fs::path Campaign::progress_file() const {
  return options_.folder.value() /
         ("seed-" + std::to_string(run_.seed) + "-from-" + std::to_string(options_.run.first));
}

std::vector<fs::path> Campaign::kept(const std::string& stem) const {
  std::vector<fs::path> files;
  if (!options_.folder) return files;
  for (const fs::directory_entry& failure : fs::directory_iterator(*options_.folder)) {
    if (!failure.is_directory() || !starts_with(failure.path().filename().string(), failure_prefix))
      continue;
    for (const fs::directory_entry& file : fs::directory_iterator(failure)) {
      const std::string name = file.path().filename().string();
      if (name.substr(0, name.find('.')) == stem) files.push_back(file);
    }
  }
  std::sort(files.begin(), files.end());
  return files;
}

void Campaign::keep(const Finding& finding, std::vector<File> files,
                    const std::string& repeat) const {
  if (!options_.folder) return;
  files.push_back({"repeat.sh", "#!/bin/sh\nhere=$(dirname \"$0\")\n" + repeat + "\n"});
  // It gets its name once it is whole.
  const fs::path draft =
      *options_.folder / ("." + name_of(finding) + "-" + std::to_string(options_.run.first));
  make_folder(draft);
  for (const File& file : files) replace_file(draft / file.name, file.bytes);
  fs::permissions(draft / "repeat.sh", fs::perms::owner_exec, fs::perm_options::add);
  fs::path folder = *options_.folder / name_of(finding);
  while (fs::exists(folder)) folder += "+";  // an earlier one of this kind no longer fails
  fs::rename(draft, folder);
  reporter_.tell("kept in " + folder.string());
}

void Campaign::save_progress(std::uint64_t settled) {
  last_save_ = Clock::now();
  if (options_.folder) replace_file(progress_file(), std::to_string(settled) + "\n");
}

std::string Campaign::status(std::uint64_t started) const {
  const auto seconds = static_cast<std::uint64_t>(
      std::chrono::duration_cast<std::chrono::seconds>(Clock::now() - start_).count());
  const std::uint64_t cases = started - run_.first;
  const std::string share = refusals_.share();
  return std::to_string(seconds) + " s, " + std::to_string(cases) +
         (options_.duration ? "" : " of " + std::to_string(run_.end - run_.first)) + " cases, " +
         (share.empty() ? "" : share + ", ") + std::to_string(findings_.new_ones()) + " failures";
}

bool Campaign::goes_on(std::uint64_t started, std::uint64_t settled) {
  constexpr std::chrono::seconds between_saves{2};
  reporter_.show_progress([&] { return status(started); });
  const Clock::time_point now = Clock::now();
  if (now - last_save_ > between_saves) save_progress(settled);
  return !options_.duration || now - start_ < *options_.duration;
}

void Campaign::finish(std::uint64_t settled) {
  save_progress(settled);
  if (refusals_.share().empty()) return;
  const std::string reasons = refusals_.commonest();
  reporter_.tell(refusals_.share() + (reasons.empty() ? "" : "; the most common refusals:"),
                 reasons);
}

}  // namespace rapidtree::detail
