#include "lib/tables/text_file.h"

#include <dirent.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <system_error>

#include "lib/error.h"
#include "lib/tables/names.h"

namespace beyondkerr {
namespace {

[[noreturn]] void fail_to_read(const std::string& path, int error_number) {
  if (error_number == ENOMEM) throw std::bad_alloc();
  throw Error(Status::kFileError, "cannot read " + quoted_path(path) + ": " +
                                      std::generic_category().message(error_number));
}

struct Encoding {
  std::size_t width;  // bytes in a code unit
  bool big_endian;
};

// Our files start with an ASCII character, so without a mark the zero bytes give the encoding away.
Encoding detect_encoding(std::string_view bytes) {
  using std::string_view_literals::operator""sv;
  const auto zero = [&](std::size_t i) { return i < bytes.size() && bytes[i] == 0; };
  if (zero(0) && zero(1)) return {4, true};
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || (zero(1) && zero(2) && zero(3))) return {4, false};
  if (bytes.starts_with("\xFE\xFF") || zero(0)) return {2, true};
  if (bytes.starts_with("\xFF\xFE") || zero(1)) return {2, false};
  return {1, false};
}

void append_utf8(std::string& text, std::uint32_t code) {
  if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) code = 0xFFFD;
  constexpr std::array<std::uint32_t, 4> kLead = {0x00, 0xC0, 0xE0, 0xF0};
  const int extra = int{code >= 0x80} + int{code >= 0x800} + int{code >= 0x10000};
  text += static_cast<char>(kLead[extra] | (code >> (6 * extra)));
  for (int i = extra - 1; i >= 0; --i) text += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3F));
}

std::string decode_wide(std::string_view bytes, Encoding encoding) {
  const auto unit = [&](std::size_t at) {
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < encoding.width; ++i) {
      const std::size_t byte = at + (encoding.big_endian ? i : encoding.width - 1 - i);
      if (byte >= bytes.size()) return std::uint32_t{0xFFFD};  // cut inside a character
      value = value << 8 | static_cast<unsigned char>(bytes[byte]);
    }
    return value;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += encoding.width) {
    std::uint32_t code = unit(at);
    if (encoding.width == 2 && code >> 10 == 0x36 && unit(at + 2) >> 10 == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
    }
    append_utf8(text, code);
  }
  return text;
}

}  // namespace

std::string quoted_path(std::string_view path) { return in_quotes(path, 4096); }

std::string read_file(const std::string& path) {
  struct stat info {};
  if (stat(path.c_str(), &info) != 0) fail_to_read(path, errno);
  if (!S_ISREG(info.st_mode)) {
    throw Error(Status::kFileError, quoted_path(path) + " is not a regular file");
  }
  const auto size = static_cast<std::size_t>(info.st_size);
  if (size > kLargestFile) {
    throw Error(Status::kFileError, quoted_path(path) + " has " + std::to_string(size) +
                                        " bytes, more than the size limit of 256 MiB");
  }
  const auto close = [](std::FILE* file) { static_cast<void>(std::fclose(file)); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rbe"));
  if (!file) fail_to_read(path, errno);
  std::string bytes(size, '\0');
  bytes.resize(std::fread(bytes.data(), 1, size, file.get()));
  if (std::ferror(file.get()) != 0) fail_to_read(path, errno);
  return bytes;
}

std::string to_utf8(std::string bytes) {
  const Encoding encoding = detect_encoding(bytes);
  if (encoding.width > 1) bytes = decode_wide(bytes, encoding);
  std::size_t marks = 0;
  while (std::string_view(bytes).substr(marks).starts_with("\xEF\xBB\xBF")) marks += 3;
  bytes.erase(0, marks);
  return bytes;
}

bool is_folder(const std::string& path) {
  struct stat info {};
  return stat(path.c_str(), &info) == 0 && S_ISDIR(info.st_mode);
}

std::vector<std::string> json_files_in(const std::string& folder) {
  const auto close = [](DIR* listing) { closedir(listing); };
  const std::unique_ptr<DIR, decltype(close)> listing(opendir(folder.c_str()));
  if (!listing) fail_to_read(folder, errno);
  std::vector<std::string> paths;
  const std::string prefix = folder.ends_with('/') ? folder : folder + '/';
  while (const dirent* entry = readdir(listing.get())) {
    const std::string name = entry->d_name;
    if (name[0] != '.' && normalised_name(name).ends_with(".json")) paths.push_back(prefix + name);
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace beyondkerr
