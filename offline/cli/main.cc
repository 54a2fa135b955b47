// The `beyondkerr` command.
#include <csignal>
#include <filesystem>
#include <iostream>

#include "capi/beyondkerr.h"
#include "offline/cli/options.h"

int main(int argc, char** argv) {
  try {
    std::ios::sync_with_stdio(false);
    static_cast<void>(
        std::signal(SIGXFSZ, SIG_IGN));  // a file-size quota is then an ordinary error
    // `bazel run` starts us elsewhere, and says here where the user is.
    const char* folder = std::getenv("BUILD_WORKING_DIRECTORY");
    if (folder != nullptr &&
        std::filesystem::current_path().string().find(".runfiles") != std::string::npos) {
      std::filesystem::current_path(folder);
    }
    beyondkerr::Command program("beyondkerr", "Spinning black holes beyond general relativity");
    beyondkerr::add_queries(program);
    beyondkerr::add_solvers(program);
    const int status = program.run({argv + std::min(argc, 1), argv + argc}, bk_version());
    if (!std::cout.flush()) throw std::runtime_error("cannot write the output");
    return status;
  } catch (const std::bad_alloc&) {
    std::cerr << "beyondkerr: error: there is not enough memory\n";
  } catch (const std::exception& error) {
    std::cerr << "beyondkerr: error: " << error.what() << '\n';
  }
  return 1;
}
