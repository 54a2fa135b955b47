#pragma once

#include <filesystem>
#include <string_view>

namespace beyondkerr {

// Replaces a file so that, whenever the process dies or the disk fills, it holds either its old
// contents or all the new. Creates its folder if need be. A symbolic link's target is written.
void write_atomically(const std::filesystem::path& path, std::string_view contents);

// Throws now if that would fail for want of a folder or of permission.
void check_writable(const std::filesystem::path& path);

}  // namespace beyondkerr
