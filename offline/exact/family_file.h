// Writing a family's table, or a single hole's.
#pragma once

#include "offline/exact/hair.h"
#include "offline/support/json_file.h"

namespace beyondkerr::exact {

// A tile's two entries in the file.
struct WrittenTile {
  Json lists, terms;
};

// Terms [k][m], which are written as whole numbers of the unit.
struct Surface {
  Matrix terms;
  double unit;
};

// The values of a tile's first surfaces, from such a hair.
Vector numbers_of(const Hair& hair, double alpha, double background_spin);

// With its first column as a tile has it.
Hair from_equator(Hair hair);

// `place` ends with its two units. `shapes` has such a hair for each pattern.
WrittenTile written_tile(const std::vector<double>& place, const std::array<double, 4>& bounds,
                         const std::vector<double>& largest, const std::vector<Surface>& surfaces,
                         const std::vector<Hair>& shapes);

// A hair over its strength, as a tile holds it.
Hair per_strength(const Hair& hair, double strength);

// `fields` are those beyond the tiles and the formulas. Throws unless the library reads the result.
std::string family_text(const std::string& name, const Lagrangian& theory, const Json& fields,
                        const std::vector<WrittenTile>& tiles);

// A hole with no terms is Kerr.
std::string single_hole_text(const std::string& name, const Lagrangian& theory, double spin,
                             double zeta, const Hole& hole);

}  // namespace beyondkerr::exact
