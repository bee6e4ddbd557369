// The command `generate`.
#include <filesystem>

#include <boost/uuid/detail/sha1.hpp>

#include <rapidtree/error.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/options.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/harness/json_lines.hpp"
#include "gens/base/quoting.hpp"
#include "gens/check/cases/in_order.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/paths.hpp"

namespace rapidtree::cli {

using namespace detail;

namespace {

// Writes a case as a JSON line. It is empty for plain text.
using Format = std::function<std::string(const CaseSource&, const Case&, std::uint64_t index)>;

Format format_of(const Request& request, const RunOptions& run) {
  const char* usual = request.has("--cases") ? "jsonl" : "text";
  const std::string name = request.has("--format") ? request.text("--format") : usual;
  if (name != "text" && name != "jsonl")
    throw Error("--format takes text or jsonl, not " + quote(name));
  if (name == "jsonl" && request.has("--out"))
    throw Error("--out writes each expression as it is, so it takes no --format jsonl or --cases");
  if (name == "text" && request.has("--cases")) throw Error("--cases needs --format jsonl");
  if (name == "text") return {};
  const std::shared_ptr<const Reference> reference = make_reference(request);
  const std::size_t inputs = inputs_of(request);
  if (inputs != 0 && (!reference->has_reference() || request.has("--near-misses")))
    throw Error("--cases needs a reference, which only valid regex, ltl and arith have");
  return [=](const CaseSource& source, const Case& item, std::uint64_t index) {
    return line_of_case(source, item, *reference, run, index, inputs);
  };
}

// The name that libFuzzer would give the file.
std::string sha1_of(const std::string& text) {
  boost::uuids::detail::sha1 hash;
  hash.process_bytes(text.data(), text.size());
  boost::uuids::detail::sha1::digest_type digest;
  hash.get_digest(digest);
  std::string name;
  for (const auto part : digest) {
    for (int shift = 8 * sizeof part - 4; shift >= 0; shift -= 4)
      name += "0123456789abcdef"[part >> shift & 15U];
  }
  return name;
}

void append_line(const CaseSource& source, const Format& format, const Case& item,
                 std::uint64_t index, std::string& lines) {
  if (format) {
    lines += format(source, item, index) + "\n";
    return;
  }
  const std::size_t start = lines.size();
  source.print(item, lines);
  end_line(lines, start);
}

// The common case: the threads make finished lines, and only the writing is serial.
void stream_lines(const CaseSource& source, const RunOptions& run, const Format& format,
                  ProgressBar& progress) {
  struct Lines {
    std::string text;
    std::uint64_t count = 0;
  };
  if (run.first == run.end) return;
  const std::uint64_t length = batch_length(source);
  const auto worker = [&](std::uint64_t batch) {
    Lines lines;
    for (std::uint64_t index = run.first + batch * length; index < run.end && lines.count < length;
         ++index, ++lines.count) {
      append_line(source, format, source.draw(Rng(run.seed, index)), index, lines.text);
    }
    return lines;
  };
  run_in_order(run.jobs, (run.end - run.first - 1) / length + 1, worker, [&](const Lines& lines) {
    write_out(lines.text);
    progress.advance(lines.count);
    return true;
  });
}

void write_corpus(const CaseSource& source, const RunOptions& run,
                  const std::filesystem::path& folder, ProgressBar& progress) {
  bool has_folder = false;
  for_each_item(source, run, [&](const PrintedCase& entry, std::uint64_t /*index*/) {
    if (!std::exchange(has_folder, true)) make_folder(folder);
    create_file(folder / sha1_of(entry.text), entry.text);
    progress.advance(1);
    return true;
  });
}

}  // namespace

Status run_generate(const Request& request) {
  const std::unique_ptr<CaseSource> source = make_source(request);
  const RunOptions run = run_options(request, 1);
  const Format format = format_of(request, run);
  source->check_drawable();
  if (!request.has("--seed")) tell("seed " + std::to_string(run.seed));
  ProgressBar progress(run.end - run.first, !request.has("--out"));
  if (request.has("--out")) {
    write_corpus(*source, run, detail::to_path(request.text("--out")), progress);
  } else if (run.unique) {
    LineWriter out;
    for_each_item(*source, run, [&](const PrintedCase& entry, std::uint64_t index) {
      append_line(*source, format, entry.item, index, out.text());
      out.flush_if_full();
      progress.advance(1);
      return true;
    });
    out.flush();
  } else {
    stream_lines(*source, run, format, progress);
  }
  return Status::done;
}

}  // namespace rapidtree::cli
