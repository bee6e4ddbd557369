// Work done on several threads and consumed in order, in bounded memory.
#pragma once

#include <condition_variable>
#include <cstdint>
#include <exception>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace rapidtree::detail {

/// Each of `jobs` threads calls `worker` for its share of the numbers below `count`.
/// `consume` gets the results in order, one at a time, until it returns false.
template <class Worker, class Consume>
void run_in_order(unsigned jobs, std::uint64_t count, const Worker& worker, Consume consume) {
  using Result = decltype(worker(count));
  std::mutex mutex;
  std::condition_variable has_room;
  std::map<std::uint64_t, Result> waiting;
  std::uint64_t started = 0;
  std::uint64_t consumed = 0;
  bool stopped = false;
  std::exception_ptr failure;

  const auto work = [&] {
    std::unique_lock<std::mutex> lock(mutex);
    while (true) {
      has_room.wait(lock, [&] { return stopped || started - consumed < std::uint64_t{8} * jobs; });
      if (stopped || started == count) return;
      const std::uint64_t number = started++;
      lock.unlock();
      Result result = worker(number);
      lock.lock();
      waiting.emplace(number, std::move(result));
      // Only the thread that takes the next result goes on, as `consumed` moves after it is used.
      while (auto next = stopped ? decltype(waiting.extract(0))() : waiting.extract(consumed)) {
        lock.unlock();
        const bool goes_on = consume(next.mapped());
        lock.lock();
        stopped = stopped || !goes_on;
        ++consumed;
        has_room.notify_all();
      }
    }
  };
  const auto guarded = [&](auto&& action) {
    try {
      action();
    } catch (...) {
      const std::lock_guard<std::mutex> lock(mutex);
      if (!failure) failure = std::current_exception();
      stopped = true;
      has_room.notify_all();
    }
  };

  std::vector<std::thread> threads;
  guarded([&] {
    for (unsigned job = 1; job < jobs; ++job) threads.emplace_back([&] { guarded(work); });
    work();
  });
  for (std::thread& thread : threads) thread.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace rapidtree::detail
