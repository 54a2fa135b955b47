// Bringing a campaign's shards together.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <vector>

#include "lib/error.h"
#include "lib/tables/text_file.h"

namespace beyondkerr {

// The one plan in these folders. `file` and `command` are for messages.
template <class AnyPlan>
AnyPlan plan_shared_by(const std::vector<std::filesystem::path>& folders, const std::string& file,
                       const std::string& command) {
  std::optional<AnyPlan> common;
  for (const auto& folder : folders) {
    if (!AnyPlan::exists_in(folder)) continue;  // a shard that never started is named later
    const AnyPlan plan = AnyPlan::read(folder);
    if (common && !common->same_work(plan)) {
      throw Error(Status::kBadArgument, "the plan in " + quoted_path(folder.string()) +
                                            " differs from the one in an earlier folder");
    }
    common = plan;
  }
  if (!common) {
    throw Error(Status::kFileError, "there is no " + file + " in " +
                                        quoted_path(folders.at(0).string()) + "; `" + command +
                                        "` writes it");
  }
  return *common;
}

// Throws unless `missing`, the names of unfinished `tasks` by shard, is empty.
inline void require_every_shard(const std::map<std::size_t, std::vector<std::string>>& missing,
                                int shards, const std::string& tasks, const std::string& command) {
  if (missing.empty()) return;
  std::string message = "solutions are missing, or are of an earlier form of a theory; run `" +
                        command + "` again for:";
  for (const auto& [shard, absent] : missing) {
    message += "\n  shard " + std::to_string(shard) + '/' + std::to_string(shards) + ", ";
    message += tasks + ' ' + listed(absent);
  }
  throw Error(Status::kFileError, message);
}

}  // namespace beyondkerr
