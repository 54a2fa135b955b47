#include "offline/campaign/campaign.h"

#include <iostream>
#include <map>
#include <set>

#include "offline/support/atomic_file.h"
#include "offline/support/parallel.h"
#include "offline/support/progress.h"

namespace beyondkerr {

void run_tasks(const CampaignKind& kind, const std::vector<Task>& tasks, const Run& run,
               const std::function<std::optional<std::string>(std::size_t)>& solve) {
  std::vector<std::size_t> own;
  double work = 0;
  for (std::size_t i = run.shard - 1; i < tasks.size(); i += run.shards) {
    const auto is_same = [&](std::size_t k) { return tasks[k].name == tasks[i].name; };
    if (std::any_of(own.begin(), own.end(), is_same)) continue;
    own.push_back(i);
    work += tasks[i].work;
  }
  Progress progress(kind.tasks, own.size(), work);
  run_in_parallel(own.size(), run.jobs, [&](std::size_t i) {
    const Task& task = tasks[own[i]];
    const FileLock turn(run.folder / (kind.command + (' ' + task.name)));
    const std::optional<std::string> outcome = solve(own[i]);
    progress.finish(task.work, task.name + ": " + outcome.value_or("already solved"),
                    outcome.has_value());
  });
}

void resume_from(const std::filesystem::path& path, const std::function<void()>& read) {
  try {
    if (std::filesystem::exists(path)) read();
  } catch (const Error& error) {
    if (error.status() != Status::kBadTable) throw;
    std::string aside = path.string() + ".damaged";
    while (std::filesystem::exists(aside)) aside += ".damaged";
    std::filesystem::rename(path, aside);
    std::cerr << std::string(error.what()) + "; renamed to *.damaged, and solving it again\n";
  }
}

void gather_tasks(const CampaignKind& kind, const std::vector<std::string>& sectors,
                  const std::vector<Task>& tasks, int shards, int jobs,
                  const std::function<bool(std::size_t)>& collect) {
  std::vector<char> found(tasks.size());
  run_in_parallel(tasks.size(), jobs, [&](std::size_t i) { found[i] = collect(i) ? 1 : 0; });
  std::map<std::size_t, std::vector<std::string>> missing;
  for (std::size_t i = 0; i < tasks.size(); ++i) {
    if (found[i] == 0) missing[i % shards + 1].push_back(tasks[i].name);
  }
  if (missing.empty()) return;
  std::string message = "solutions are missing, or are of an earlier form of a theory; run `";
  message += kind.command;
  for (const std::string& sector : sectors)
    message += (&sector == &sectors[0] ? " --theory " : ",") + sector;
  message += "` again for:";
  for (const auto& [shard, absent] : missing) {
    message +=
        "\n  shard " + std::to_string(shard) + '/' + std::to_string(shards) + ": " + listed(absent);
  }
  throw Error(Status::kFileError, message);
}

Folders copies_in(const Folders& folders, const std::filesystem::path& name) {
  Folders paths;
  for (const auto& folder : folders) {
    if (std::filesystem::exists(folder / name)) paths.push_back(folder / name);
  }
  return paths;
}

void publish(const std::filesystem::path& path, const std::string& text, double error,
             const std::string& where) {
  write_atomically(path, text);
  std::cerr << path.string() + ": " + std::to_string(text.size() / 1000) + " kB, error " +
                   to_text(error, 2) + ' ' + where + " that were not fitted\n";
}

void keep_sectors(const Json& earlier, Json& fields) {
  if (!earlier.contains("sectors") || earlier["sectors"] == fields["sectors"]) return;
  auto all = earlier["sectors"].get<std::set<std::string>>();
  all.merge(fields["sectors"].get<std::set<std::string>>());
  fields["sectors"] = all;
}

void write_plan(const CampaignKind& kind, const std::filesystem::path& folder, const Json& fields) {
  Json json = {{"format", kind.plan_format}, {"format_version", kPlanVersion}};
  json.update(fields);
  write_json_file(folder / kind.plan_file, json, 1);
}

}  // namespace beyondkerr
