#include "adapters/cli/run.hpp"

#include <algorithm>
#include <random>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "adapters/cli/in_order.hpp"
#include "adapters/cli/output.hpp"
#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::cli {
namespace {

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char each) {
    return detail::is_letter(each) || detail::is_digit(each) ||
           std::string_view("_-+=.,/:@").find(each) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) return word;
  std::string quoted = "'";
  for (const char each : word) quoted += each == '\'' ? "'\\''" : std::string(1, each);
  return quoted + "'";
}

}  // namespace

Run::Run(const Request& request, std::uint64_t usual_count)
    : seed(request.has("--seed") ? request.number("--seed").value() : std::random_device()()),
      seed_was_drawn(!request.has("--seed")),
      count(request.number("--count").value_or(usual_count)),
      first(0),
      end(count),
      jobs(jobs_of(request)),
      unique(request.has("--unique")) {
  if (!request.has("--shard")) return;

  const std::string text = request.text("--shard");
  const std::vector<std::string_view> parts = detail::split(text, '/');
  const auto index = detail::to_number<std::uint64_t>(parts[0]);
  const auto shards = detail::to_number<std::uint64_t>(parts.back());
  if (parts.size() != 2 || !index || !shards || *index >= *shards) {
    throw Error("--shard takes I/N with I from 0 to N-1, not " + detail::quote(text));
  }
  if (seed_was_drawn) throw Error("--shard needs --seed, so that all shards cut the same run");
  first = static_cast<std::uint64_t>(Uint128{count} * *index / *shards);
  end = static_cast<std::uint64_t>(Uint128{count} * (*index + 1) / *shards);
}

void Run::announce_seed() const {
  if (seed_was_drawn) tell("seed " + std::to_string(seed));
}

std::uint64_t batch_length(const Source& source) { return 1 + 16'384 / (source.sizes().max + 8); }

unsigned jobs_of(const Request& request) {
  const std::uint64_t jobs = request.number("--jobs").value_or(1);
  if (jobs == 0) throw Error("--jobs must be at least 1");
  detail::check_limit(jobs, limits::jobs, "jobs");
  return static_cast<unsigned>(jobs);
}

Rng input_engine(const Run& run, std::uint64_t index) { return {~run.seed, index}; }

std::optional<std::size_t> cases_of(const Request& request) {
  const std::optional<std::uint64_t> cases = request.number("--cases");
  if (cases == 0U) throw Error("--cases must be at least 1");
  detail::check_limit(cases.value_or(1), limits::cases, "cases for one expression");
  return cases;
}

std::string line_to_reproduce(const Request& request, const Run& run) {
  std::vector<std::string> words = request.own_arguments;
  if (run.seed_was_drawn) words.insert(words.end(), {"--seed", std::to_string(run.seed)});
  words.emplace_back("--");
  words.insert(words.end(), request.command.begin(), request.command.end());
  for (std::string& word : words) word = shell_word(word);
  return detail::join(words, " ");
}

Entry valid_entry(const Source& source, const Entry& entry) {
  const auto* miss = std::get_if<NearMiss>(&entry.item);
  if (miss == nullptr) return entry;
  Entry valid{miss->tree, {}};
  source.print(valid.item, valid.text);
  return valid;
}

void for_each_draw(const Source& source, const Run& run, std::uint64_t first, std::uint64_t end,
                   const Consumer& consume) {
  if (first == end) return;
  const std::uint64_t length = batch_length(source);
  const auto make_worker = [&] {
    return [&, own = source.copy()](std::uint64_t batch) {
      std::vector<Entry> entries;
      for (std::uint64_t index = first + batch * length; index < end && entries.size() < length;
           ++index) {
        Entry& entry = entries.emplace_back(Entry{own->draw(Rng(run.seed, index)), {}});
        own->print(entry.item, entry.text);
      }
      return entries;
    };
  };
  std::uint64_t index = first;
  run_in_order(run.jobs, (end - first - 1) / length + 1, make_worker,
               [&](const std::vector<Entry>& entries) {
                 return std::all_of(entries.begin(), entries.end(),
                                    [&](const Entry& entry) { return consume(entry, index++); });
               });
}

void for_each_item(const Source& source, const Run& run, const Consumer& consume) {
  if (run.unique) return for_each_unique_item(source, run, consume);
  for_each_draw(source, run, run.first, run.end, consume);
}

}  // namespace rapidtree::cli
