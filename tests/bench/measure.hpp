// What the benchmarks share. Each prints Markdown, with its baseline measured in the same run.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <string>
#include <vector>

#include <rapidtree/rng.hpp>

namespace rt = rapidtree;

namespace bench {

/// Seconds for one call of each piece of work: the least of `rounds`, taken in turn.
std::vector<double> seconds_each(const std::vector<std::function<void()>>& works, int rounds = 5);
double seconds(const std::function<void()>& work, int rounds = 3);
/// Seconds for a single call.
double stopwatch(const std::function<void()>& work);

/// How far `work`, run in a child process, raises the peak of resident memory.
double peak_bytes(const std::function<void()>& work);

/// Three significant digits.
std::string rounded(double number);
void heading(const std::vector<std::string>& columns);
void row(const std::vector<std::string>& cells);

void speed();
void curve();
void shapes();
void samplers();
void shrinking();
void grammars();
void difference();
void bugs();
void statement_bugs();

}  // namespace bench
