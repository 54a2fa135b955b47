#pragma once

// The vector kernels rely on inlining to compile shared templates for their own instruction set.
#define BK_INLINE __attribute__((always_inline)) inline

// GCC leaves short loops rolled at -O2. Clang unrolls them unasked, and with a sanitizer's checks
// in each copy they would take minutes to compile.
#if defined(__clang__) || defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define BK_UNROLL
#else
#define BK_UNROLL _Pragma("GCC unroll 32")
#endif
