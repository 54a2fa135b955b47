#include "offline/ringdown/mode_campaign.h"

#include <mutex>

#include "offline/fit/plan.h"
#include "offline/ringdown/mode_fit.h"
#include "offline/ringdown/mode_shifts.h"
#include "offline/solver/solver.h"

namespace beyondkerr::ringdown {
namespace {

// The solver's solution at each spin, made once for all modes and threads.
class Solutions {
 public:
  explicit Solutions(std::vector<const Theory*> theories) : theories_(std::move(theories)) {}

  const ContinuedSolution& at(double spin) {
    std::unique_lock lock(mutex_);
    Entry& entry = entries_[spin];
    lock.unlock();
    const std::scoped_lock own_lock(entry.mutex);
    if (!entry.solution) {
      entry.solution.emplace(solve(spin, theories_, Plan().tolerance), theories_,
                             northern_rule(polar_nodes_for(spin)));
    }
    return *entry.solution;
  }

 private:
  struct Entry {
    std::mutex mutex;
    std::optional<ContinuedSolution> solution;
  };

  std::vector<const Theory*> theories_;
  std::mutex mutex_;
  std::map<double, Entry> entries_;
};

// Whether each sector is there, and is of its theory as it now stands.
bool has_all(const std::map<std::string, Samples>& held, const std::vector<std::string>& sectors) {
  return std::all_of(sectors.begin(), sectors.end(), [&](const std::string& sector) {
    const auto found = held.find(sector);
    return found != held.end() && (sector == "kerr" || has_fingerprint(*find_theories({sector})[0],
                                                                       found->second.fingerprint));
  });
}

std::map<std::string, Samples> sample_piece(Piece piece, ModeTrack& track, Solutions* solutions) {
  std::map<std::string, Samples> samples;
  for (int node = 0; node <= Piece::kNodes; ++node) {
    const KerrMode mode = track.at(std::tanh(piece.rapidity(node)));
    samples["kerr"].values.push_back({0, 0, 0, mode.omega});
    if (solutions == nullptr) continue;
    const ContinuedSolution& solution = solutions->at(mode.a);
    const std::vector<ShiftMatrix> shifts = mode_shifts(mode, solution, contour_for(mode));
    for (std::size_t k = 0; k < shifts.size(); ++k) {
      Samples& sector = samples[solution.theories()[k]->name];
      if (node == 0) sector.fingerprint = fingerprint(*solution.theories()[k]);
      sector.values.push_back({shifts[k][kPolar], shifts[k][kAxial], shifts[k][kMixed], 0});
    }
  }
  return samples;
}

std::vector<std::string> with_kerr_too(std::vector<std::string> sectors) {
  sectors.emplace_back("kerr");
  return sectors;
}

std::optional<std::string> solve_mode(const ModeRange& mode, const ModePlan& plan,
                                      const std::filesystem::path& folder, Solutions& solutions) {
  const std::filesystem::path path = samples_path(folder, mode.label);
  ModeSamples held;
  resume_from(path, [&] { held = read_samples(path, mode.label); });
  ModeTrack track(mode.label);
  int solved = 0;
  fit_mode(
      mode, with_kerr_too(plan.sectors), [&](Piece piece, const auto& sectors) -> auto& {
        if (!has_all(held[piece], sectors)) {
          auto fresh = sample_piece(piece, track, sectors[0] == "kerr" ? nullptr : &solutions);
          fresh.merge(held[piece]);
          held[piece] = std::move(fresh);
          write_samples(path, mode.label, held);
          ++solved;
        }
        return held[piece];
      });
  if (solved == 0) return std::nullopt;
  return std::to_string(solved) + " pieces";
}

}  // namespace

void solve_modes(ModePlan plan, const Run& run) {
  const std::vector<const Theory*> theories = find_theories(plan.sectors);
  for (const Theory* theory : theories) formula_of(*theory);  // which fails now, if it is going to
  plan.sectors = names_of(theories);
  start_plan(plan, run);
  Solutions solutions(theories);
  run_tasks(ModePlan::kKind, plan.tasks(), run,
            [&](std::size_t i) { return solve_mode(plan.modes[i], plan, run.folder, solutions); });
}

void fit_modes(const Folders& folders, double max_error, const std::filesystem::path& out) {
  const auto plan = gather_plan<ModePlan>(folders);
  std::map<std::string, std::vector<std::vector<FittedPiece>>> tables;
  std::map<std::string, double> errors;
  gather_tasks(ModePlan::kKind, plan.sectors, plan.tasks(), plan.shards, 1, [&](std::size_t i) {
    const ModeLabel label = plan.modes[i].label;
    ModeSamples held;
    for (const auto& path : copies_in(folders, samples_path("", label)))
      held.merge(read_samples(path, label));
    struct Unsolved {};
    const auto sample = [&](Piece piece, const auto& sectors) -> auto& {
      if (!has_all(held[piece], sectors)) throw Unsolved();
      return held[piece];
    };
    try {
      for (const auto& [sector, pieces] :
           fit_mode(plan.modes[i], with_kerr_too(plan.sectors), sample)) {
        for (const FittedPiece& fitted : pieces) {
          if (!(fitted.error <= max_error)) {
            throw Error(Status::kUnsupported,
                        "the fit of " + sector + "'s mode " + to_text(label) + " is off by " +
                            to_text(fitted.error, 2) + " above spin " +
                            to_text(std::tanh(fitted.piece.from), 4) + ", more than --max-error");
          }
          errors[sector] = std::max(errors[sector], fitted.error);
        }
        tables[sector].push_back(pieces);
      }
    } catch (const Unsolved&) {
      return false;
    }
    return true;
  });
  for (const auto& [sector, modes] : tables) {
    publish(out / kModeFolder / (sector + ".json"),
            mode_table_text(sector, plan, modes, errors[sector]), errors[sector], "at spins");
  }
}

}  // namespace beyondkerr::ringdown
