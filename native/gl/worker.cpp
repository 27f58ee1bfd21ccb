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
  // Blocks until there is a task, and gives none once the Worker is gone.
  Task take() {
    std::unique_lock lock(mutex);
    busyThread = 0;
    changed.wait(lock, [this] { return stopped || !tasks.empty(); });
    if (stopped) return nullptr;
    Task task = std::move(tasks.front());
    tasks.pop_front();
    busyThread = gettid();
    return task;
  }

  std::mutex mutex;
  std::condition_variable changed;
  std::deque<Task> tasks;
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
  queue_->tasks.clear();
  if (queue_->busyThread != 0) setpriority(PRIO_PROCESS, queue_->busyThread, kLowestPriority);
  queue_->changed.notify_one();
}

void Worker::post(Task task) {
  {
    const std::lock_guard lock(queue_->mutex);
    queue_->tasks.push_back(std::move(task));
  }
  queue_->changed.notify_one();
}

void Worker::serve(Queue& queue, const std::shared_ptr<Device>& device) {
  pthread_setname_np(pthread_self(), "saver-gl");
  std::optional<Context> context;
  const GetContext getContext = [&]() -> Context& { return context ? *context : context.emplace(device); };
  while (const Task task = queue.take()) task(getContext);
}

}  // namespace saver::gl
