// Reads the command line, and turns exceptions into messages and exit statuses.
#include <algorithm>
#include <csignal>
#include <sstream>

#include <CLI/CLI.hpp>

#include <rapidtree/error.hpp>
#include <rapidtree/version.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/output.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/interrupts.hpp"
#include "gens/system/paths.hpp"

namespace rapidtree::cli {
namespace {

struct Subcommand {
  const char* name;
  Status (*run)(const Request&);
  bool takes_file;
  bool takes_command;
  const char* summary;
  const char* examples;
};

const std::vector<Subcommand>& commands() {
  static const std::vector<Subcommand> all{
      {"generate", run_generate, false, false,
       "Print random expressions, or write them as a corpus",
       "  rapidtree generate ltl --size 10 -n 5 --dialect spin\n"
       "  rapidtree generate regex --size 5..40 -n 1000 --unique --out corpus\n"
       "  rapidtree generate --leaves x,y --unary neg --binary add=3,mul --size 9\n"},
      {"count", run_count, false, false, "Print how many expressions have a given size",
       "  rapidtree count motzkin --size 100\n"},
      {"enumerate", run_enumerate, false, false,
       "Print every expression of a given size, the simplest first",
       "  rapidtree enumerate binary --size 7 --dialect brackets\n"},
      {"convert", run_convert, true, false, "Rewrite expressions, one a line, in another dialect",
       "  echo 'G(req -> F ack)' | rapidtree convert ltl --to spin\n"},
      {"check", run_check, false, true,
       "Run a command on random expressions, and reduce the first failure",
       "  rapidtree check ltl --dialect lbt --size 1..12 --timeout 5 -- lbt\n"
       "  rapidtree check regex --full --dialect python --judge -- python3 harness.py\n"
       "  rapidtree check Sql.g4 --samples tests --crashes --duration 600 --out found -- ./engine "
       "{}\n"},
      {"reduce", run_reduce, true, true,
       "Make any file smaller for as long as a command fails on it",
       "  rapidtree reduce crash.c --match 'internal compiler error' --out small.c -- gcc -c {}\n"
       "  rapidtree reduce C.g4 crash.c --interesting -- ./test.sh\n"
       "  rapidtree reduce regex crash.txt --match 'assertion' -- ./my-engine {}\n"},
      {"answer", run_answer, true, false,
       "Give the right answers to questions, one JSON object a line",
       "  echo '{\"text\": \"a|ab\", \"input\": \"xab\"}' | rapidtree answer regex\n"},
      {"coverage", run_coverage, false, false,
       "Report which parts of a language the random expressions use",
       "  rapidtree coverage Sql.g4 --size 10..200 -n 1000\n"},
      {"describe", run_describe, false, false, "Print a language as a .toml file to start from",
       "  rapidtree describe arith > mine.toml\n"},
  };
  return all;
}

constexpr const char* about_languages =
    "LANGUAGE is regex, ltl, arith, a .toml file, a .g4 grammar, or a family: binary, motzkin,\n"
    "schroeder, dyck-prefix, motzkin-prefix, injection, degrees. For its own options, see\n"
    "rapidtree help LANGUAGE.\n\n";

constexpr const char* about_dialects =
    "Dialects, the default first; every language of trees also has sexpr, prefix and dot:\n"
    "  regex    ecmascript posix pcre2 re2 python\n"
    "  ltl      spot spin promela lbt nusmv unicode latex black ltlf2dfa\n"
    "  arith    infix c python bc muparser smtlib\n"
    "  binary   sexpr brackets zaks right-distance grafting rotation\n"
    "  motzkin  sexpr motzkin-word\n\n";

constexpr const char* about_commands =
    "The COMMAND after -- runs without a shell. {} in an argument stands for a file with the\n"
    "expression. With no {}, the expression comes on standard input. Write {{}} for a literal "
    "{}.\n\n";

constexpr const char* about_status =
    "\nExit status: 0 when done; 1 if check found a failure; 2 for bad usage, bad input, an I/O\n"
    "error, or a run that checked nothing.";

void add_command(CLI::App& app, const Subcommand& command, Request& request,
                 std::vector<std::string>& operands) {
  CLI::App* sub = app.add_subcommand(command.name, command.summary);
  sub->footer(std::string(about_languages) + (command.takes_command ? about_commands : "") +
              "Examples:\n" + command.examples + about_status);
  sub->add_option_function<std::string>(
         "LANGUAGE", [&](const std::string& text) { operands.push_back(text); },
         "The language of the expressions; see below")
      ->type_name("");
  if (command.takes_file) {
    sub->add_option_function<std::string>(
           "FILE", [&](const std::string& text) { operands.push_back(text); },
           "The input; - for standard input")
        ->type_name("");
  }
  for (const Flag& flag : flags()) {
    if (*flag.commands != '\0' && !detail::is_listed(command.name, flag.commands)) continue;
    const std::string name = flag.name;
    const std::string names = name == "--count" ? "-n," + name : name;
    CLI::Option* option =
        flag.value == nullptr
            ? sub->add_flag_callback(
                  names, [&, name] { request.given[name]; }, flag.help)
            : sub->add_option_function<std::string>(
                     names, [&, name](const std::string& text) { request.given[name] = text; },
                     flag.help)
                  ->type_name(flag.value);
    if (!flag.is_for("")) option->group("");  // which hides it
  }
}

Status run(std::vector<std::string> arguments) {
  Request request;
  const auto dashes = std::find(arguments.begin(), arguments.end(), "--");
  const bool has_dashes = dashes != arguments.end();
  if (has_dashes) request.command.assign(dashes + 1, arguments.end());
  arguments.erase(dashes, arguments.end());
  request.own_arguments = arguments;

  CLI::App app(
      "Tests a program on random expressions, and finds the smallest one on which it fails.",
      "rapidtree");
  app.allow_windows_style_options(false);  // or a path that starts with / would be one
  app.set_version_flag("--version", std::string("rapidtree ") + version + " (random stream " +
                                        std::to_string(stream_version) + ")");
  std::vector<std::string> operands;
  std::vector<std::string> names;
  std::string examples;
  for (const Subcommand& command : commands()) {
    add_command(app, command, request, operands);
    names.emplace_back(command.name);
    examples += std::string(detail::split(command.examples, '\n')[0]) + "\n";
  }
  app.footer(about_languages + (about_dialects + ("Examples:\n" + examples)) + about_status);
  app.add_subcommand("help", "Print the options and the dialects of a LANGUAGE");
  app.require_subcommand(1);
  if (arguments.size() > 1 && arguments[1] == "help") {
    const bool has_topic = arguments.size() > 2 && arguments[2][0] != '-';
    const bool is_a_command =
        has_topic && std::count(names.begin(), names.end(), arguments[2]) != 0;
    if (has_topic && !is_a_command) return run_help(arguments[2]);
    arguments = is_a_command ? std::vector<std::string>{arguments[0], arguments[2], "--help"}
                             : std::vector<std::string>{arguments[0], "--help"};
  }
  if (arguments.size() > 1 && arguments[1][0] != '-' &&
      std::find(names.begin(), names.end(), arguments[1]) == names.end()) {
    throw Error("unknown command " + detail::quote(arguments[1]) +
                detail::suggestion(arguments[1], names));
  }
  try {
    std::vector<std::string> reversed(arguments.rbegin(), arguments.rend() - 1);
    app.parse(reversed);
  } catch (const CLI::Success& success) {
    std::ostringstream help;
    app.exit(success, help);
    write_out(help.str());
    return Status::done;
  } catch (const CLI::ParseError& error) {
    throw Error(std::string(error.what()) + "; see rapidtree --help");
  }

  const Subcommand& command =
      *std::find_if(commands().begin(), commands().end(),
                    [&](const Subcommand& each) { return app.got_subcommand(each.name); });
  if (has_dashes && !command.takes_command)
    throw Error(std::string(command.name) + " runs no command, so nothing goes after --");
  const bool is_file_alone =
      request.has("--leaves") || (command.run == run_reduce && operands.size() == 1 &&
                                  !detail::is_listed(operands[0], "regex ltl arith"));
  if (command.takes_file && operands.size() == (is_file_alone ? 1 : 2)) {
    request.file = operands.back();
    operands.pop_back();
  }
  if (!operands.empty()) request.language = operands[0];
  const bool uses_weights = detail::is_listed(command.name, "generate check coverage describe") ||
                            request.has("--weighted");
  if (request.has("--weights") && !uses_weights) {
    detail::warn({std::string("--weights has no effect on ") + command.name +
                  (command.run == run_count ? " without --weighted" : "")});
  }
  return command.run(request);
}

}  // namespace
}  // namespace rapidtree::cli

int main(int argc, char** argv) {
  using namespace rapidtree::cli;
  rapidtree::detail::prepare_standard_streams();
  show_progress_of_tables();
  try {
    return static_cast<int>(run(rapidtree::detail::command_line(argc, argv)));
  } catch (const OutputClosed&) {
    return static_cast<int>(Status::done);
  } catch (const rapidtree::detail::Interrupted& interrupted) {
    std::signal(interrupted.signal, SIG_DFL);
    std::raise(interrupted.signal);
  } catch (const std::bad_alloc&) {
    tell("out of memory; ask for a smaller size");
  } catch (const std::exception& error) {
    tell(error.what());
  }
  return static_cast<int>(Status::bad_input);
}
