#include <malloc.h>

#include <chrono>
#include <cmath>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>

#include <rapidtree/isolate.hpp>

#include "tests/bench/measure.hpp"

namespace bench {
namespace {

class LastTime : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    seconds = runs[0].real_accumulated_time / static_cast<double>(runs[0].iterations);
  }

  double seconds = 0;
};

double status_bytes(const std::string& key) {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == key) status >> kilobytes;
  }
  return 1024 * kilobytes;
}

}  // namespace

std::vector<double> seconds_each(const std::vector<std::function<void()>>& works, int rounds) {
  std::vector<double> least(works.size(), HUGE_VAL);
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < works.size(); ++i) {
      benchmark::RegisterBenchmark("work",
                                   [&](benchmark::State& state) {
                                     while (state.KeepRunning()) works[i]();
                                   })
          ->MinTime(0.05)
          ->UseRealTime();
      LastTime reporter;
      benchmark::RunSpecifiedBenchmarks(&reporter);
      benchmark::ClearRegisteredBenchmarks();
      least[i] = std::min(least[i], reporter.seconds);
    }
  }
  return least;
}

double seconds(const std::function<void()>& work, int rounds) {
  return seconds_each({work}, rounds)[0];
}

double stopwatch(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double peak_bytes(const std::function<void()>& work) {
  const auto measure = [&] {
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << 5;  // starts the peak anew
    const double before = status_bytes("RssAnon:") + status_bytes("RssFile:");
    const double files_before = status_bytes("RssFile:");
    work();
    return status_bytes("VmHWM:") - before - (status_bytes("RssFile:") - files_before);
  };
  return std::max(0.0, rt::isolate(measure, {std::chrono::minutes(10)}).value());
}

std::string rounded(double number) {
  std::ostringstream text;
  const int decimals = number <= 0 ? 0 : 2 - static_cast<int>(std::floor(std::log10(number)));
  text << std::fixed << std::setprecision(std::max(0, decimals)) << number;
  return text.str();
}

void heading(const std::vector<std::string>& columns) {
  std::cout << "\n";
  row(columns);
  row(std::vector<std::string>(columns.size(), "---"));
}

void row(const std::vector<std::string>& cells) {
  for (const std::string& cell : cells) std::cout << "| " << cell << " ";
  std::cout << "|" << std::endl;
}

}  // namespace bench

int main(int argc, char** argv) {
  const std::map<std::string, void (*)()> all{{"speed", bench::speed},
                                              {"curve", bench::curve},
                                              {"shapes", bench::shapes},
                                              {"samplers", bench::samplers},
                                              {"shrinking", bench::shrinking},
                                              {"bugs", bench::bugs},
                                              {"statements", bench::statement_bugs},
                                              {"difference", bench::difference},
                                              {"grammars", bench::grammars}};
  if (argc != 2 || all.count(argv[1]) == 0) {
    std::cerr << "Usage: rapidtree_bench "
                 "speed|curve|shapes|samplers|shrinking|bugs|statements|difference|grammars\n";
    return 2;
  }
  all.at(argv[1])();
}
