// Each recogniser knows the reports of one family of tools. They are tried from the most telling
// to the least, and the first that fits is taken.
#include "gens/check/error_report.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "gens/base/text.hpp"
#include "gens/system/posix_regex.hpp"

namespace rapidtree::detail {
namespace {

using Report = std::optional<ErrorReport>;

// A line that fits a pattern.
struct Fit {
  const std::string& operator[](std::size_t group) const { return groups.at(group); }

  std::size_t line;
  std::vector<std::string> groups;
};

using Fits = std::vector<Fit>;

// The starts of the last lines of an output, without colours. A report comes at the end.
class Output {
 public:
  Output(std::string_view output, const std::filesystem::path& input) : input_(input) {
    constexpr std::size_t most_bytes = std::size_t{1} << 18;
    constexpr std::size_t longest_line = 500;
    output.remove_prefix(output.size() - std::min(output.size(), most_bytes));
    for (const std::string_view coloured : split(output, '\n')) {
      std::string& line = lines_.emplace_back(coloured.substr(0, longest_line));
      for (std::size_t escape = 0; (escape = line.find("\033[")) != std::string::npos;) {
        line.erase(escape, std::min(line.find_first_of("mK", escape), line.size()) - escape + 1);
      }
    }
  }

  Fits all(const PosixRegex& pattern, std::size_t from = 0) const {
    Fits fits;
    for (std::size_t line = from; line < lines_.size(); ++line) {
      if (!pattern.occurs_in(lines_[line])) continue;  // which is much quicker than finding groups
      fits.push_back({line, pattern.groups_in(lines_[line]).value()});
    }
    return fits;
  }

  std::optional<Fit> first(const PosixRegex& pattern, std::size_t from = 0) const {
    const Fits fits = all(pattern, from);
    return fits.empty() ? std::nullopt : std::optional(fits.front());
  }

  // Whether a location such as `file:3` is in the input, or in a copy or a product of it. Such a
  // location moves while the input is reduced.
  bool is_in_input(const std::string& location) const {
    static const PosixRegex unnamed("(<(stdin|string|anonymous|unknown)>|\\[(stdin|eval)])");
    if (unnamed.occurs_in(location)) return true;
    if (input_.empty()) return false;
    const std::string file = "/" + location.substr(location.rfind(' ') + 1);
    return location.find(input_.parent_path().string()) != std::string::npos ||
           file.find("/" + input_.filename().string() + ":") != std::string::npos;
  }

  // An error that the input itself raises is no crash of the program that runs it.
  ErrorReport report(const std::string& kind, const std::string& location, bool is_crash) const {
    if (is_in_input(location)) return {kind, false};
    return {location.empty() ? kind : kind + " at " + location, is_crash};
  }

  // `location` is where it was thrown, or "".
  ErrorReport exception(const std::string& type, const std::string& location) const {
    const std::string name = type.substr(type.rfind('.') + 1);
    if (name == "AssertionError") return report("the assertion", location, true);
    // Where the stack or the memory runs out is a matter of chance.
    if (is_listed(name, "RecursionError StackOverflowError MemoryError OutOfMemoryError"))
      return {type, !is_in_input(location)};
    const bool is_never_meant = is_listed(
        name,
        "SystemError InternalError NullPointerException ClassCastException "
        "IndexOutOfBoundsException ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException");
    return report(type, location, is_never_meant);
  }

 private:
  const std::filesystem::path& input_;
  std::vector<std::string> lines_;
};

// The frames that LLVM's and GCC's tools print, without those of their own runtimes.
std::vector<std::string> native_frames(const Output& output, std::size_t from) {
  static const PosixRegex frame("^ *#[0-9]+ +(0x[0-9a-f]+ +)?(in )?(.*)");
  static const PosixRegex of_the_runtime(
      "__interceptor_|__[a-z]*san_|libsanitizer|compiler-rt|/libc\\.so|/lib[a-z]*san\\.so|sysdeps/|"
      "^(malloc|calloc|realloc|free|operator new|operator delete|raise|abort)\\b|^llvm::sys::|"
      "^\\(.*/libLLVM");
  std::vector<std::string> frames;
  for (const Fit& fit : output.all(frame, from)) {
    if (!of_the_runtime.occurs_in(fit[3])) frames.push_back(fit[3]);
  }
  return frames;
}

// Which frame of an endless recursion is on top is a matter of chance. This is the same for any.
std::string first_recurring(const std::vector<std::string>& frames) {
  std::map<std::string, std::size_t> times;
  for (const std::string& frame : frames) ++times[frame];
  const auto found =
      std::find_if(times.begin(), times.end(), [](const auto& each) { return each.second > 2; });
  return found == times.end() ? "" : found->first;
}

Report sanitizer(const Output& output) {
  static const PosixRegex heading(
      "^(==[0-9]+== ?)?(ERROR|WARNING): (([A-Za-z]+)Sanitizer: [-a-zA-Z]+)");
  static const PosixRegex undefined("^([^ ].*:[0-9]+(:[0-9]+)?): runtime error: ([-a-z ]*[a-z])");
  const std::optional<Fit> fatal = output.first(heading);
  // UBSan's own heading only tells of the signal that followed its report.
  if (!fatal || (*fatal)[4] == "UndefinedBehavior") {
    if (const std::optional<Fit> fit = output.first(undefined)) {
      if (output.is_in_input((*fit)[1])) return ErrorReport{"runtime error: " + (*fit)[3], true};
      return ErrorReport{(*fit)[1] + " runtime error", true};
    }
  }
  if (!fatal) return std::nullopt;
  const std::string& kind = (*fatal)[3];
  const std::vector<std::string> frames = native_frames(output, fatal->line);
  if (frames.empty()) return ErrorReport{kind, true};
  const std::string frame = ends_with(kind, "stack-overflow") ? first_recurring(frames) : frames[0];
  return ErrorReport{frame.empty() || output.is_in_input(frame) ? kind : kind + " in " + frame,
                     true};
}

Report failed_assertion(const Output& output) {
  static const std::vector<PosixRegex> locations{
      PosixRegex("([^ :]+:[0-9]+): .*Assertion .* failed"),               // glibc, libstdc++
      PosixRegex("Assertion failed: .*[(,] ?([^ ]+[:,] .*[0-9]+)[).]$"),  // musl, the BSDs
      PosixRegex("([^ []+[:(][0-9]+\\)?)] +Check failed"),                // Abseil, glog
      PosixRegex("^UNREACHABLE executed at ([^ ]+:[0-9]+)"),              // LLVM
      PosixRegex("panicked at (.*', )?([^ ]+\\.rs:[0-9]+)"),              // Rust
  };
  for (const PosixRegex& location : locations) {
    if (const auto fit = output.first(location))
      return output.report("the assertion", fit->groups.back(), true);
  }
  return std::nullopt;
}

Report gcc_crash(const Output& output) {
  // Lines that quote the source start with a space.
  static const PosixRegex heading("^[^ ].*: internal compiler error: (.*)");
  static const PosixRegex location("\\bin [^ ]+, at [^ ]+:[0-9]+$");
  static const PosixRegex first_words("^[A-Za-z_ ]*[a-z]");
  static const PosixRegex pass("^during [A-Z]+ pass: .*");
  static const PosixRegex after_errors("^[^ ].*: confused by earlier errors, bailing out");
  const std::optional<Fit> fit = output.first(heading);
  if (!fit) {
    if (!output.first(after_errors)) return std::nullopt;
    return ErrorReport{"internal compiler error after other errors", true};
  }
  std::string identity = "internal compiler error";
  if (const auto where = location.groups_in((*fit)[1]))
    return ErrorReport{identity + " " + where->at(0), true};
  if (const auto words = first_words.groups_in((*fit)[1])) identity += ": " + words->at(0);
  if (const auto during = output.first(pass)) identity += " " + (*during)[0];
  return ErrorReport{identity, true};
}

Report llvm_crash(const Output& output) {
  static const PosixRegex fatal("^(LLVM ERROR|fatal error: error in backend): ([A-Za-z ]*[a-z])?");
  static const PosixRegex heading(
      "^PLEASE submit a bug report|error: .* command failed (due|with exit code 1[23])");
  if (const auto fit = output.first(fatal)) return ErrorReport{std::string(trim((*fit)[0])), true};
  const std::optional<Fit> fit = output.first(heading);
  if (!fit) return std::nullopt;
  const std::vector<std::string> frames = native_frames(output, fit->line);
  return ErrorReport{"internal compiler error" + (frames.empty() ? "" : " in " + frames[0]), true};
}

// One corruption of the heap shows in many ways, so those are not told apart.
Report runtime_abort(const Output& output) {
  static const PosixRegex heap(
      "^((malloc|free|realloc|munmap_chunk|malloc_consolidate)\\(\\): |double free or corruption|"
      "corrupted (size|double-linked)|Fatal glibc error: malloc)");
  static const PosixRegex others(
      "^\\*\\*\\* ([a-z ]+ detected) \\*\\*\\*|^(Fatal Python error: [A-Za-z_ ]*[a-z])|"
      "^FATAL ERROR: .*(JavaScript heap out of memory)|^# (Check failed: [^(]*[^( ])|"
      "^# (A fatal error has been detected by the Java)|^(An exception has occurred in the "
      "compiler)");
  if (output.first(heap)) return ErrorReport{"heap corruption", true};
  const std::optional<Fit> fit = output.first(others);
  if (!fit) return std::nullopt;
  return ErrorReport{join({fit->groups.begin() + 1, fit->groups.end()}, ""), true};
}

Report go_panic(const Output& output) {
  static const PosixRegex heading("^(panic: runtime error|fatal error): ([a-z ]*[a-z])|^panic: ");
  static const PosixRegex goroutine("^goroutine [0-9]+ .*:$");
  static const PosixRegex frame("^\t(.*\\.go:[0-9]+)");
  const std::optional<Fit> fit = output.first(heading);
  if (!fit || !output.first(goroutine, fit->line)) return std::nullopt;
  const bool is_crash = !(*fit)[1].empty();  // a program's own panic may be its way to refuse
  const std::string kind = is_crash ? (*fit)[0] : "panic";
  if ((*fit)[1] == "fatal error") return ErrorReport{kind, true};
  for (const Fit& each : output.all(frame, fit->line)) {
    if (each[1].find("/src/runtime/") == std::string::npos)
      return output.report(kind, each[1], is_crash);
  }
  return ErrorReport{kind, is_crash};
}

// Python names the exception on the first line after the last indented location.
Report python_exception(const Output& output) {
  static const PosixRegex frame("^  File \"(.*)\", line ([0-9]+)");
  static const PosixRegex type("^([A-Za-z_][A-Za-z0-9_.<>]*)(: .*)?$");
  const Fits frames = output.all(frame);
  if (frames.empty()) return std::nullopt;
  const Fit& last = frames.back();
  const std::optional<Fit> fit = output.first(type, last.line);
  if (!fit) return std::nullopt;
  return output.exception((*fit)[1], last[1] + ":" + last[2]);
}

// The last cause is the first thing that went wrong. Frames of Java's own library have a module.
Report java_exception(const Output& output) {
  static const PosixRegex heading("^(Exception in thread \"[^\"]*\"|Caused by:) ([A-Za-z0-9_.$]+)");
  static const PosixRegex frame("^\tat [^/]*\\((.*:[0-9]+)\\)$");
  const Fits causes = output.all(heading);
  if (causes.empty()) return std::nullopt;
  const std::optional<Fit> top = output.first(frame, causes.back().line);
  return output.exception(causes.back()[2], top ? (*top)[1] : "");
}

// Node quotes the line of the source, then names the error, and then lists the frames.
Report javascript_exception(const Output& output) {
  static const PosixRegex type("^([A-Za-z_.]*Error)( \\[[A-Z_]+])?(: (.*))?$");
  static const PosixRegex frame("^    at (.*[ (])?([^ (]+:[0-9]+):[0-9]+\\)?( \\{)?$");
  const std::optional<Fit> top = output.first(frame);
  const Fits types = output.all(type);
  const auto fit = std::find_if(types.rbegin(), types.rend(),
                                [&](const Fit& each) { return top && each.line < top->line; });
  if (fit == types.rend()) return std::nullopt;
  if (starts_with((*fit)[4], "Maximum call stack"))
    return ErrorReport{"RangeError: stack overflow", !output.is_in_input((*top)[2])};
  return output.exception((*fit)[1], (*top)[2]);
}

Report other_exception(const Output& output) {
  static const std::vector<PosixRegex> types{
      PosixRegex("^terminate called after throwing an instance of '(.*)'"),  // libstdc++
      PosixRegex("uncaught exception of type ([^ ]*[^ :])"),                 // libc++
      PosixRegex(":in [`'].*\\(([A-Z][A-Za-z:]*)\\)$"),                      // Ruby
      PosixRegex("^([A-Za-z_.]*Error)[: ]"),
      PosixRegex("^([A-Za-z_.]+Exception)\\b"),
  };
  for (const PosixRegex& type : types) {
    if (const auto fit = output.first(type)) return ErrorReport{(*fit)[1], false};
  }
  return std::nullopt;
}

}  // namespace

Report recognise_error(std::string_view output, const std::filesystem::path& input) {
  const Output lines(output, input);
  for (const auto recognise :
       {sanitizer, failed_assertion, gcc_crash, llvm_crash, runtime_abort, go_panic,
        python_exception, java_exception, javascript_exception, other_exception}) {
    if (Report report = recognise(lines)) return report;
  }
  return std::nullopt;
}

Report recognise_sanitizer_error(std::string_view output, const std::filesystem::path& input) {
  return sanitizer(Output(output, input));
}

}  // namespace rapidtree::detail
