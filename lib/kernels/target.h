// Compiling one region of a file for another instruction set, with no special compiler flags.
// Everything shared between files is included here, before the region, so that the linker never
// picks a copy that the processor cannot run.
#pragma once

// When it pairs up scalar code, GCC 12 fuses multiplies and adds even if told not to. A point would
// then get other bits alone than in a batch. Renaming registers only saves a little time.
#if !defined(__clang__)
#pragma GCC optimize("fp-contract=off", "no-tree-slp-vectorize", "rename-registers")
#endif

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <utility>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

#include "lib/kernels/kernels.h"
#include "lib/math/bit_cast.h"
#include "lib/math/dormand_prince.h"
#include "lib/math/dual.h"
#include "lib/tables/table.h"

#define BK_PRAGMA(text) _Pragma(#text)
#if defined(__clang__)
#define BK_BEGIN_TARGET(features) \
  BK_PRAGMA(clang attribute push(__attribute__((target(features))), apply_to = function))
#define BK_END_TARGET BK_PRAGMA(clang attribute pop)
#else
#define BK_BEGIN_TARGET(features) BK_PRAGMA(GCC push_options) BK_PRAGMA(GCC target(features))
#define BK_END_TARGET BK_PRAGMA(GCC pop_options)
#endif
