#pragma once

#include "adapters/cli/request.hpp"

namespace rapidtree::cli {

enum class Status { done = 0, found_failure = 1, bad_input = 2 };

Status run_generate(const Request& request);
Status run_count(const Request& request);
Status run_enumerate(const Request& request);
Status run_convert(const Request& request);
Status run_coverage(const Request& request);
Status run_describe(const Request& request);
Status run_check(const Request& request);
Status run_answer(const Request& request);
Status run_reduce(const Request& request);
Status run_help(const std::string& language);

}  // namespace rapidtree::cli
