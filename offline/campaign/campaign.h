// The driver of every long run. A campaign leaves its plan in a folder, shares the plan's tasks out
// in shards, keeps each task's results in a file of its own, and gathers them for a fit. It can be
// killed at any time, and it never replaces results with those of another plan. Runs that share a
// folder take turns at its plan and at each task, so each builds on what the others wrote.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

#include "offline/support/file_lock.h"
#include "offline/support/json_file.h"

namespace beyondkerr {

using Folders = std::vector<std::filesystem::path>;

// Where a run works, and on which share of the tasks: every `shards`-th, from number `shard`.
struct Run {
  std::filesystem::path folder;
  int jobs = 1;
  int shard = 1, shards = 1;
};

// How one kind of campaign is spelt, in files and in messages.
struct CampaignKind {
  const char* plan_file;
  const char* plan_format;
  const char* command;
  const char* tasks;
  const char* fixed_options;  // those that a folder's later runs may not change
};

struct Task {
  std::string name;
  double work = 1;  // its cost, in any unit
};

// Runs the shard's tasks. `solve` says what it did, or nothing if the folder had it all.
void run_tasks(const CampaignKind& kind, const std::vector<Task>& tasks, const Run& run,
               const std::function<std::optional<std::string>(std::size_t)>& solve);

// Calls `read` if the file exists. A damaged one is set aside, not overwritten; one that is only
// unreadable or newer stops the run.
void resume_from(const std::filesystem::path& path, const std::function<void()>& read);

// Calls `collect` for each task, which says whether it found all the results. Throws an Error that
// names the others by shard.
void gather_tasks(const CampaignKind& kind, const std::vector<std::string>& sectors,
                  const std::vector<Task>& tasks, int shards, int jobs,
                  const std::function<bool(std::size_t)>& collect);

// The folders' files of that name.
Folders copies_in(const Folders& folders, const std::filesystem::path& name);

// Writes a fitted table, and reports it with its error.
void publish(const std::filesystem::path& path, const std::string& text, double error,
             const std::string& where);

// A plan has `kKind`, `shards`, `validate`, `to_json` and `from_json`, and two comparisons:
// `same_work`, and `continues`, which holds if it leaves an earlier plan's results of use.
constexpr int kPlanVersion = 1;
void write_plan(const CampaignKind& kind, const std::filesystem::path& folder, const Json& fields);

// Adds an earlier plan's theories to those of a new one.
void keep_sectors(const Json& earlier, Json& fields);

template <class Plan>
Plan read_plan(const std::filesystem::path& path) {
  return read_json_file(path.string(), Plan::kKind.plan_format, kPlanVersion, [](const Json& json) {
    Plan plan = Plan::from_json(json);
    plan.shards = count_in(json.at("shards"));
    if (plan.shards < 1) throw Error(Status::kBadArgument, "there must be at least one shard");
    plan.validate();
    return plan;
  });
}

template <class Plan>
void start_plan(const Plan& plan, const Run& run) {
  plan.validate();
  const FileLock turn(run.folder / Plan::kKind.plan_file);
  Json fields = plan.to_json();
  for (const auto& path : copies_in({run.folder}, Plan::kKind.plan_file)) {
    const Plan earlier = read_plan<Plan>(path);
    if (!plan.continues(earlier)) {
      throw Error(Status::kBadArgument, quoted_path(run.folder.string()) +
                                            " holds a plan with another " +
                                            Plan::kKind.fixed_options + "; choose another folder");
    }
    keep_sectors(earlier.to_json(), fields);
  }
  fields["shards"] = run.shards;
  write_plan(Plan::kKind, run.folder, fields);
}

// The one plan in these folders. A shard that never started has none, and is named later.
template <class Plan>
Plan gather_plan(const Folders& folders) {
  std::optional<Plan> common;
  for (const auto& path : copies_in(folders, Plan::kKind.plan_file)) {
    const Plan plan = read_plan<Plan>(path);
    if (common && !common->same_work(plan)) {
      throw Error(Status::kBadArgument, "the plan in " + quoted_path(path.parent_path().string()) +
                                            " differs from the one in an earlier folder");
    }
    common = plan;
  }
  if (common) return *common;
  throw Error(Status::kFileError, std::string("there is no ") + Plan::kKind.plan_file + " in " +
                                      quoted_path(folders.at(0).string()) + "; `" +
                                      Plan::kKind.command + "` writes it");
}

}  // namespace beyondkerr
