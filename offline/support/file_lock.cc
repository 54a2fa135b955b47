#include "offline/support/file_lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <iostream>

namespace beyondkerr {

// Its file is hidden, and is removed on release. So one who waited for a file that has since gone
// starts again.
FileLock::FileLock(const std::filesystem::path& name)
    : path_(name.parent_path() / ('.' + name.filename().string() + ".lock")) {
  std::error_code ignored;
  std::filesystem::create_directories(name.parent_path(), ignored);
  // A folder that cannot be written needs no lock, and its first write will say what is wrong.
  while ((file_ = open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) >= 0) {
    struct stat held {};
    struct stat named {};
    if (flock(file_, LOCK_EX) != 0 && errno != EINTR) {
      static std::atomic_flag has_warned;
      if (has_warned.test_and_set()) return;
      std::cerr << "beyondkerr: warning: this disk has no locks, so runs in one folder at once "
                   "must be shards of the same command\n";
      return;
    }
    if (flock(file_, LOCK_EX | LOCK_NB) == 0 && fstat(file_, &held) == 0 &&
        stat(path_.c_str(), &named) == 0 && held.st_ino == named.st_ino)
      return;
    close(file_);
  }
}

FileLock::~FileLock() {
  if (file_ < 0) return;
  unlink(path_.c_str());
  close(file_);
}

}  // namespace beyondkerr
