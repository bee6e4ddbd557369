// From the flags to the library's typed options. Each throws an Error that names a bad flag.
#pragma once

#include <rapidtree/error.hpp>

#include "adapters/cli/request.hpp"
#include "adapters/harness/reference.hpp"
#include "gens/check/options.hpp"

namespace rapidtree::cli {

/// The language, if LANGUAGE names one with a signature. Refuses flags that are for another.
std::optional<Language> find_language(const Request& request);
/// The same, or an Error; with --dialect as its default dialect.
Language require_language(const Request& request);

/// Nothing unless it is one of the regexes' own.
std::optional<Regex::Dialect> regex_dialect_named(const std::string& name);

/// `usual_sizes` stands in for a missing --size.
std::unique_ptr<detail::CaseSource> make_source(const Request& request,
                                                std::optional<SizeRange> usual_sizes = {});
std::unique_ptr<detail::Reference> make_reference(const Request& request);

/// Without --seed, it draws one.
detail::RunOptions run_options(const Request& request, std::uint64_t usual_count);
detail::ProgramOptions program_options(const Request& request);
std::chrono::milliseconds seconds_of(const Request& request, const std::string& flag);
unsigned jobs_of(const Request& request);
/// From --cases; 0 without it.
std::size_t inputs_of(const Request& request);

}  // namespace rapidtree::cli
