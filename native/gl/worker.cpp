#include "gl/worker.h"

#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>
#include <thread>

namespace saver::gl {

struct Worker::Queue {
  // Blocks until there is a job, and gives none once the Worker is gone.
  Job take() {
    std::unique_lock lock(mutex);
    busyThread = 0;
    changed.wait(lock, [this] { return stopped || !jobs.empty(); });
    if (stopped) return nullptr;
    Job job = std::move(jobs.front());
    jobs.pop_front();
    busyThread = gettid();
    return job;
  }

  std::mutex mutex;
  std::condition_variable changed;
  std::deque<Job> jobs;
  bool stopped = false;
  pid_t busyThread = 0;
};

Worker::Worker(std::shared_ptr<Device> device) : queue_(std::make_shared<Queue>()) {
  std::thread([queue = queue_, device = std::move(device)] { serve(*queue, device); }).detach();
}

Worker::~Worker() {
  constexpr int kLowestPriority = 19;
  const std::lock_guard lock(queue_->mutex);
  queue_->stopped = true;
  queue_->jobs.clear();
  if (queue_->busyThread != 0) setpriority(PRIO_PROCESS, queue_->busyThread, kLowestPriority);
  queue_->changed.notify_one();
}

void Worker::post(Job job) {
  {
    const std::lock_guard lock(queue_->mutex);
    queue_->jobs.push_back(std::move(job));
  }
  queue_->changed.notify_one();
}

void Worker::serve(Queue& queue, const std::shared_ptr<Device>& device) {
  pthread_setname_np(pthread_self(), "saver-gl");
  std::optional<Context> context;
  const GetContext getContext = [&]() -> Context& { return context ? *context : context.emplace(device); };
  while (const Job job = queue.take()) job(getContext);
}

}  // namespace saver::gl
