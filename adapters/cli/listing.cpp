// The commands that list what a language has: `count`, `enumerate` and `describe`.
#include <rapidtree/error.hpp>
#include <rapidtree/language_file.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/cli/source.hpp"

namespace rapidtree::cli {
namespace {

std::size_t one_size(const Source& source) {
  if (source.sizes().min != source.sizes().max)
    throw Error("this command takes one --size, not a range");
  return source.sizes().min;
}

}  // namespace

Status run_count(const Request& request) {
  const std::unique_ptr<Source> source = make_source(request);
  const std::size_t size = one_size(*source);
  const BigInt total =
      request.has("--weighted")
          ? total_weight(
                require_language(request).for_dialect(request.text("--dialect")).signature(), size,
                request.options())
          : source->count(size);
  write_out(total.str() + "\n");
  return Status::done;
}

Status run_enumerate(const Request& request) {
  const std::unique_ptr<Source> source = make_source(request);
  LineWriter out;
  source->enumerate(one_size(*source), [&](const Item& item) {
    const std::size_t start = out.text().size();
    source->print(item, out.text());
    end_line(out.text(), start);
    out.flush_if_full();
  });
  out.flush();
  return Status::done;
}

Status run_describe(const Request& request) {
  write_out(describe(require_language(request).for_dialect(request.text("--dialect"))));
  return Status::done;
}

}  // namespace rapidtree::cli
