// Declaring the command's options. Only options.cc includes CLI11, which is slow to compile.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "offline/report/report.h"

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace beyondkerr {

class Option {
 public:
  explicit Option(CLI::Option* option) : option_(option) {}

  Option show_default();
  Option show_default(const std::string& text);
  Option required();
  Option split_at_commas();
  Option within(int least, int most);
  Option within(double least, double most);
  Option excludes(Option other);
  Option needs(Option other);

 private:
  CLI::Option* option_;
};

// The program, one of its subcommands, or a group of options.
class Command {
 public:
  using Target =
      std::variant<std::string*, double*, int*, std::optional<double>*, std::vector<std::string>*>;

  Command(const char* name, const char* description, const char* version);

  // `run` gives the exit status.
  Command subcommand(const char* name, const char* description, const std::function<int()>& run);
  Command at_most_one_of(const char* name, const char* description, bool is_required = false);

  Option add(const char* name, Target target, const char* help);
  void flag(const char* name, bool& value, const char* help);

  // The first choice is shown as the default.
  template <class Value>
  Option choice(const char* name, Value& value,
                const std::vector<std::pair<std::string, Value>>& choices, const char* help) {
    std::vector<std::string> words;
    words.reserve(choices.size());
    for (const auto& one : choices) words.push_back(one.first);
    return word(
        name, words, [&value, choices](std::size_t i) { value = choices[i].second; }, help);
  }

  // Returns the exit status.
  int run(int argc, char** argv);

 private:
  Option word(const char* name, const std::vector<std::string>& words,
              const std::function<void(std::size_t)>& set, const char* help);

  std::shared_ptr<CLI::App> program_;
  std::shared_ptr<int> status_ = std::make_shared<int>(0);
  CLI::App* app_;
};

void add_format(Command& app, Format& format);

// The subcommands that answer from tables, and those that solve equations.
void add_queries(Command& program);
void add_solvers(Command& program);

}  // namespace beyondkerr
