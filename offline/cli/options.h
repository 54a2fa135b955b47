// Declaring the command's options, and reading them. pip's build has a compiler and nothing else,
// so this uses no library.
#pragma once

#include <functional>
#include <list>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "offline/report/report.h"

namespace beyondkerr {

class Command;

// One that does not start with "--" takes the words that follow no option.
class Option {
 public:
  Option& show_default() { return show_default(initial_); }
  Option& show_default(const std::string& text) { return shown_ = text, *this; }
  Option& required() { return is_required_ = true, *this; }
  Option& split_at_commas() { return is_split_ = true, *this; }
  Option& within(double least, double most) { return range_ = {least, most}, *this; }
  Option& excludes(const Option& other) { return relations_.emplace_back(&other, false), *this; }
  Option& needs(const Option& other) { return relations_.emplace_back(&other, true), *this; }

  [[nodiscard]] bool is_given() const { return count_ > 0; }

 private:
  friend class Command;
  void take(const std::string& text);
  void check() const;

  std::string name_, help_, initial_, shown_;
  std::function<void(const std::string&)> set_;
  const Command* group_ = nullptr;
  bool is_flag_ = false, is_list_ = false, is_split_ = false, is_required_ = false;
  std::optional<std::pair<double, double>> range_;
  std::vector<std::pair<const Option*, bool>> relations_;  // whether each must be given too
  int count_ = 0;
};

// The program, one of its subcommands, or a group of a subcommand's options.
class Command {
 public:
  using Target =
      std::variant<std::string*, double*, int*, std::optional<double>*, std::vector<std::string>*>;

  Command(const char* name, const char* description) : name_(name), description_(description) {}

  // `run` gives the exit status. One that `reads_nothing` runs whatever follows its name.
  Command& subcommand(const char* name, const char* description, const std::function<int()>& run,
                      bool reads_nothing = false);
  Command& at_most_one_of(const char* name, const char* description, bool is_required = false);

  Option& add(const char* name, Target target, const char* help);
  void flag(const char* name, bool& value, const char* help);

  template <class Value>
  Option& choice(const char* name, Value& value,
                 const std::vector<std::pair<std::string, Value>>& choices, const char* help) {
    std::vector<std::string> words;
    words.reserve(choices.size());
    for (const auto& one : choices) words.push_back(one.first);
    return word(
        name, words, [&value, choices](std::size_t i) { value = choices[i].second; }, help);
  }

  // Returns the exit status.
  int run(const std::vector<std::string>& words, const char* version);

 private:
  Option& declare(const char* name, const std::string& help,
                  const std::function<void(const std::string&)>& set);
  Option& word(const char* name, const std::vector<std::string>& words,
               const std::function<void(std::size_t)>& set, const char* help);
  Option& find(const std::string& word, const std::string& name);
  void read(const std::vector<std::string>& words);
  void print_help() const;

  std::string name_, description_;
  std::list<Option> options_;
  std::list<Command> parts_;
  std::function<int()> run_;
  Command* owner_ = nullptr;  // of a group's options
  bool is_required_ = false, reads_nothing_ = false;
};

void add_format(Command& app, Format& format);

// The subcommands that answer from tables, and those that solve equations.
void add_queries(Command& program);
void add_solvers(Command& program);
void add_solve_hole(Command& program);

}  // namespace beyondkerr
