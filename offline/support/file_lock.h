#pragma once

#include <filesystem>

namespace beyondkerr {

// Waits until no other process or thread holds this name, and holds it while it lives. The system
// frees the lock of a process that is killed. On a disk that has no locks, it says so once.
class FileLock {
 public:
  explicit FileLock(const std::filesystem::path& name);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

 private:
  std::filesystem::path path_;
  int file_ = -1;
};

}  // namespace beyondkerr
