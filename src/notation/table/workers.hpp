#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <thread>
#include <vector>

namespace tate3::text {

/// Up to `limit` threads, which last from job to job.
template <class Result>
class Workers {
 public:
  explicit Workers(unsigned limit) : limit_(limit) {}
  ~Workers() {
    const std::unique_lock lock(mutex_);
    stopping_ = true;
    wake_.notify_all();
  }

  /// With a limit of 1, the job runs on the thread that asks for its result.
  template <class Job>
  std::future<Result> submit(Job job) {
    if (limit_ == 1) return std::async(std::launch::deferred, std::move(job));
    if (threads_.size() < limit_)
      threads_.push_back(std::async(std::launch::async, [this] { serve(); }));
    const std::lock_guard lock(mutex_);
    wake_.notify_one();
    return queue_.emplace_back(std::move(job)).get_future();
  }

 private:
  void serve() {
    std::unique_lock lock(mutex_);
    for (;;) {
      wake_.wait(lock, [&] { return stopping_ || !queue_.empty(); });
      if (stopping_) return;
      std::packaged_task<Result()> task = std::move(queue_.front());
      queue_.pop_front();
      lock.unlock();
      task();
      lock.lock();
    }
  }

  unsigned limit_;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool stopping_ = false;
  std::deque<std::packaged_task<Result()>> queue_;
  std::vector<std::future<void>> threads_;  // Last, so that they end before the rest goes.
};

}  // namespace tate3::text
