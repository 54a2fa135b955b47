#include "offline/support/atomic_file.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <random>
#include <string>
#include <system_error>

#include "lib/error.h"
#include "lib/tables/text_file.h"

namespace beyondkerr {
namespace {

// Returns errno, or zero.
int write_and_sync(const std::filesystem::path& path, std::string_view contents) {
  const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (file < 0) return errno;
  int error = 0;
  while (!contents.empty() && error == 0) {
    const ssize_t written = write(file, contents.data(), contents.size());
    if (written >= 0)
      contents.remove_prefix(written);
    else if (errno != EINTR)
      error = errno;
  }
  if (error == 0 && fsync(file) != 0) error = errno;
  if (close(file) != 0 && error == 0) error = errno;
  return error;
}

std::filesystem::path link_target(std::filesystem::path path) {
  std::error_code error;
  for (int depth = 0; depth < 40 && std::filesystem::is_symlink(path, error); ++depth)
    path = path.parent_path() / std::filesystem::read_symlink(path);
  return path;
}

// Writes a draft beside the file, and then gives it to `finish`.
template <class Finish>
void write_draft(const std::filesystem::path& given, std::string_view contents, Finish finish) {
  const std::filesystem::path path = link_target(given);
  std::error_code error;
  if (path.has_parent_path()) std::filesystem::create_directories(path.parent_path(), error);
  if (std::error_code ignored; std::filesystem::is_directory(path, ignored))
    error = std::make_error_code(std::errc::is_a_directory);

  // Hidden and not *.json, so no reader takes it for finished; random, as shards share folders.
  std::filesystem::path draft = path;
  draft.replace_filename('.' + path.filename().string() + '.' +
                         std::to_string(std::random_device()()) + ".part");
  if (!error) error.assign(write_and_sync(draft, contents), std::generic_category());
  if (!error) finish(draft, path, error);
  unlink(draft.c_str());
  if (error)
    throw Error(Status::kFileError,
                "cannot write " + quoted_path(given.string()) + ": " + error.message());
}

}  // namespace

void write_atomically(const std::filesystem::path& path, std::string_view contents) {
  write_draft(path, contents, [](const auto& draft, const auto& target, std::error_code& error) {
    std::filesystem::rename(draft, target, error);
  });
}

void check_writable(const std::filesystem::path& path) {
  write_draft(path, "", [](const auto&, const auto&, std::error_code&) {});
}

}  // namespace beyondkerr
