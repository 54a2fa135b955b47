// Lays a black hole out as beyondkerr_device.h reads it.
#include "capi/beyondkerr_device.h"
#include "capi/boundary.h"

using namespace beyondkerr;

namespace {

template <class Shape>
void pack_shape(double* buffer) {
  static_assert(BKD_DEGREE + Shape::kRadialTerms < BKD_FIRST_BAND);
  buffer[BKD_DEGREE] = Shape::kRadialTerms - 1;
  for (int i = 0; i < Shape::kRadialTerms; ++i)
    buffer[BKD_DEGREE + 1 + i] = Shape::kLastPair[i] + 1;
}

void pack(const Geometry& geometry, double* buffer) {
  const PatchGrid& grid = *geometry.grid;
  double* patches = std::fill_n(buffer, BKD_FIRST_BAND + BKD_BAND_SIZE * grid.bands.size(), 0.0);
  buffer[BKD_AT_RELEASE] = BKD_RELEASE;
  buffer[BKD_MASS] = geometry.mass;
  buffer[BKD_SPIN] = geometry.spin;
  buffer[BKD_HORIZON] = geometry.horizon;
  buffer[BKD_HORIZON_REMAINDER] = geometry.horizon_remainder;
  buffer[BKD_HORIZON_GAP] = geometry.horizon_gap;
  buffer[BKD_INNER_RATIO] = geometry.inner_ratio;
  buffer[BKD_REACH] = geometry.reach;
  buffer[BKD_IS_UNIFORM] = geometry.is_uniform ? 1 : 0;
  buffer[BKD_HORIZON_K] = geometry.horizon_k;
  buffer[BKD_HORIZON_H] = geometry.horizon_h;
  buffer[BKD_BANDS] = static_cast<double>(grid.bands.size());
  buffer[BKD_POLAR_DENSITY] = grid.polar_density;
  buffer[BKD_IS_MIRRORED] = grid.mirrored ? 1 : 0;
  buffer[BKD_EQUATOR] = grid.equator;
  buffer[BKD_PER_BAND] = grid.per_band;
  buffer[BKD_PATCH_SIZE] = kLineWidth * grid.patch_lines;
  if (grid.is_coarse)
    pack_shape<CoarseShape>(buffer);
  else
    pack_shape<FineShape>(buffer);
  for (std::size_t k = 0; k < grid.bands.size(); ++k) {
    double* band = buffer + BKD_FIRST_BAND + BKD_BAND_SIZE * k;
    *band++ = grid.bands[k].left;
    *band++ = grid.bands[k].over_width;
    for (const auto& pair : grid.means[k]) band = std::copy(pair.begin(), pair.end(), band);
  }
  for (std::size_t k = 0; k < grid.line_count(); ++k)
    patches = std::copy(grid.lines[k].begin(), grid.lines[k].end(), patches);
}

}  // namespace

int bk_spacetime_pack(const bk_spacetime* spacetime, double* buffer, size_t capacity,
                      size_t* size) {
  if (size != nullptr) *size = 0;
  if (spacetime == nullptr) return BK_ERROR_ARGUMENT;
  const PatchGrid& grid = *spacetime->geometry().grid;
  const size_t needed =
      BKD_FIRST_BAND + BKD_BAND_SIZE * grid.bands.size() + kLineWidth * grid.line_count();
  if (size != nullptr) *size = needed;
  if (buffer == nullptr) return BK_OK;
  if (capacity < needed) return BK_ERROR_ARGUMENT;
  pack(spacetime->geometry(), buffer);
  return BK_OK;
}
