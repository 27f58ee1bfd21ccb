#pragma once

#include <functional>
#include <memory>

#include "gl/context.h"
#include "gl/device.h"

namespace saver::gl {

// A thread with a context of its own, which runs tasks in order.
class Worker {
 public:
  // A task asks for the context, and that throws if the driver could not make one.
  using GetContext = std::function<Context&()>;
  using Task = std::function<void(const GetContext&)>;

  explicit Worker(std::shared_ptr<Device> device);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  // Drops the tasks that have not begun and never waits, as the one under way may take minutes.
  // That one goes on at the lowest priority.
  ~Worker();

  // The task must not throw.
  void post(Task task);

 private:
  struct Queue;
  static void serve(Queue& queue, const std::shared_ptr<Device>& device);

  std::shared_ptr<Queue> queue_;
};

}  // namespace saver::gl
