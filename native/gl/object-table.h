#pragma once

#include <memory>
#include <mutex>
#include <stdexcept>
#include <string>
#include <unordered_map>

namespace saver::gl {

// GL objects under the ids that JavaScript gave them, for every thread of a Device.
template <typename T>
class ObjectTable {
 public:
  void put(int id, std::shared_ptr<T> item) {
    const std::lock_guard lock(mutex_);
    items_[id].swap(item);
  }

  // Null if there is none.
  std::shared_ptr<T> find(int id) const {
    const std::lock_guard lock(mutex_);
    const auto found = items_.find(id);
    return found == items_.end() ? nullptr : found->second;
  }

  std::shared_ptr<T> at(int id) const {
    std::shared_ptr<T> item = find(id);
    if (!item) throw std::invalid_argument("no GL object has the id " + std::to_string(id));
    return item;
  }

  void erase(int id) {
    // Declared first, so that the driver deletes the object after the lock is released.
    typename Items::node_type removed;
    const std::lock_guard lock(mutex_);
    removed = items_.extract(id);
  }

  size_t size() const {
    const std::lock_guard lock(mutex_);
    return items_.size();
  }

 private:
  using Items = std::unordered_map<int, std::shared_ptr<T>>;
  mutable std::mutex mutex_;
  Items items_;
};

}  // namespace saver::gl
