load("//tools/bazel:rules.bzl", "bk_library")

package(default_visibility = [
    "//:__pkg__",
    "//capi:__pkg__",
    "//coefficients:__pkg__",
    "//offline:__pkg__",
    "//tests:__subpackages__",
    "//tools:__subpackages__",
])

bk_library(
    name = "math",
    hdrs = ["error.h"] + glob(["math/*.h"]),
)

bk_library(
    name = "tables",
    joined = glob(["tables/*.cc"]),
    hdrs = glob(["tables/*.h"]),
    deps = [":math"],
)

bk_library(
    name = "kernels",
    srcs = glob(["kernels/*.cc"]),
    hdrs = glob(["kernels/**/*.h"]),
    deps = [":tables"],
)

bk_library(
    name = "spacetime",
    joined = ["spacetime.cc"] + glob(["expansion/*.cc"]),
    hdrs = ["spacetime.h"] + glob(["expansion/*.h"]),
    deps = [":kernels"],
)

bk_library(
    name = "orbits",
    joined = glob(["orbits/*.cc"]),
    hdrs = glob(["orbits/*.h"]),
    deps = [":math"],
)

bk_library(
    name = "observables",
    joined = glob(["observables/*.cc"]),
    hdrs = glob(["observables/*.h"]),
    deps = [
        ":orbits",
        ":rays",
    ],
)

bk_library(
    name = "rays",
    joined = glob(["rays/*.cc"]),
    hdrs = glob(["rays/*.h"]),
    deps = [":spacetime"],
)

bk_library(
    name = "spectra",
    joined = glob(["spectra/*.cc"]),
    hdrs = glob(["spectra/*.h"]),
    deps = [":rays"],
)

bk_library(
    name = "charts",
    joined = glob(["charts/*.cc"]),
    hdrs = glob(["charts/*.h"]),
    deps = [":spacetime"],
)

bk_library(
    name = "inspirals",
    joined = glob(["inspirals/*.cc"]),
    hdrs = glob(["inspirals/*.h"]),
    deps = [":observables"],
)

bk_library(
    name = "binaries",
    joined = glob(["binaries/*.cc"]),
    hdrs = glob(["binaries/*.h"]),
    deps = [":inspirals"],
)

bk_library(
    name = "ringdown",
    joined = glob(["ringdown/*.cc"]),
    hdrs = glob(["ringdown/*.h"]),
    deps = [":spacetime"],
)

filegroup(
    name = "sources",
    srcs = glob([
        "**/*.cc",
        "**/*.h",
    ]),
)
