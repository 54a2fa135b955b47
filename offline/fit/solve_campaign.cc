#include <algorithm>
#include <chrono>
#include <cmath>
#include <mutex>

#include "lib/error.h"
#include "lib/tables/text_file.h"
#include "offline/fit/campaign.h"
#include "offline/fit/solution_file.h"
#include "offline/solver/solver.h"
#include "offline/support/parallel.h"

namespace beyondkerr {
namespace {

class Progress {
 public:
  Progress(const std::vector<double>& spins, std::ostream& log) : count_(spins.size()), log_(log) {
    for (const double spin : spins) work_left_ += work(spin);
  }

  void finish(double spin, const std::string& outcome, bool was_solved) {
    const std::scoped_lock lock(mutex_);
    work_left_ -= work(spin);
    if (was_solved) work_done_ += work(spin);
    log_ << '[' << ++finished_ << '/' << count_ << "] a = " << to_text(spin) << ": " << outcome;
    if (was_solved && finished_ < count_) {
      const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
      log_ << "; about " << std::lround(spent.count() * work_left_ / work_done_) << " s left";
    }
    log_ << std::endl;
  }

  void note(const std::string& text) {
    const std::scoped_lock lock(mutex_);
    log_ << text << std::endl;
  }

 private:
  // The radial resolution, and with it the time, grows about as this does.
  static double work(double spin) { return std::pow(extremality(spin), -0.3); }

  std::mutex mutex_;
  std::size_t count_;
  std::size_t finished_ = 0;
  double work_left_ = 0;
  double work_done_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::ostream& log_;
};

// A damaged file is set aside, not overwritten. One that is only unreadable or newer stops the run.
Solution earlier_solution(const std::filesystem::path& path, double spin, Progress& progress) {
  if (!std::filesystem::exists(path)) return {};
  try {
    Solution solution = read_solution(path);
    if (solution.spin == spin) return solution;
    throw Error(Status::kBadTable, quoted_path(path.string()) + " holds another spin");
  } catch (const Error& error) {
    if (error.status() != Status::kBadTable) throw;
    std::filesystem::rename(path, path.string() + ".damaged");
    progress.note(std::string(error.what()) + "; renamed to *.damaged, and solving it again");
    return {};
  }
}

void solve_spin(double spin, std::vector<const Theory*> theories, double tolerance,
                const std::filesystem::path& folder, Progress& progress) {
  const std::filesystem::path path = solution_path(folder, spin);
  Solution earlier = earlier_solution(path, spin, progress);
  std::erase_if(theories, [&](const Theory* theory) {
    const auto found = earlier.sectors.find(theory->name);
    return found != earlier.sectors.end() && solves(found->second, *theory, tolerance);
  });
  if (theories.empty()) return progress.finish(spin, "already solved", false);

  Solution solution = solve(spin, theories, tolerance);
  const std::string modes = std::to_string(solution.profiles[0].rows()) + " x " +
                            std::to_string(solution.profiles[0].cols()) + " modes";
  for (const auto& entry : earlier.sectors) {
    if (entry.second.tolerance < tolerance) solution.profiles = earlier.profiles;
  }
  solution.sectors.merge(earlier.sectors);
  write_solution(path, solution);
  progress.finish(spin, modes, true);
}

}  // namespace

void solve_spins(const std::vector<double>& spins, const std::vector<const Theory*>& theories,
                 double tolerance, Shard shard, const std::filesystem::path& folder, int jobs,
                 std::ostream& log) {
  std::vector<double> own;
  for (std::size_t i = 0; i < spins.size(); ++i) {
    check_solvable(spins[i], tolerance);
    const bool repeated = std::find(own.begin(), own.end(), spins[i]) != own.end();
    if (shard.takes(i) && !repeated) own.push_back(spins[i]);
  }
  Progress progress(own, log);
  run_in_parallel(own.size(), jobs, [&](std::size_t i) {
    solve_spin(own[i], theories, tolerance, folder, progress);
  });
}

void solve_plan(Plan plan, Shard shard, const std::filesystem::path& folder, int jobs,
                std::ostream& log) {
  plan.shards = shard.count;
  plan.validate();
  check_solvable(plan.max_spin, plan.tolerance);
  const std::vector<const Theory*> theories = find_theories(plan.sectors);
  plan.sectors.clear();
  for (const Theory* theory : theories) plan.sectors.push_back(theory->name);
  if (Plan::exists_in(folder) && !Plan::read(folder).same_spins(plan)) {
    throw Error(Status::kBadArgument,
                quoted_path(folder.string()) +
                    " holds a plan with another --max-spin or --terms; choose another folder");
  }
  plan.write(folder);
  solve_spins(plan.all_spins(), theories, plan.tolerance, shard, folder, jobs, log);
}

}  // namespace beyondkerr
