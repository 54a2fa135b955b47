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
    name = "kernels",
    srcs = glob(["kernels/*.cc"]),
    hdrs = glob(["kernels/**/*.h"]),
    deps = [":tables"],
)

# Each other folder, with those that it may use.
[bk_library(
    name = folder,
    hdrs = glob([folder + "/*.h"]),
    joined = glob([folder + "/*.cc"]),
    deps = [":" + name for name in uses.split(" ")],
) for folder, uses in {
    "tables": "math",
    "orbits": "math",
    "spacetime": "kernels",
    "charts": "spacetime",
    "rays": "spacetime",
    "spectra": "rays",
    "expansion": "spacetime",
    "families": "spacetime",
    "holes": "expansion families",
    "observables": "holes orbits rays",
    "inspirals": "observables",
    "binaries": "inspirals",
    "ringdown": "expansion",
}.items()]

filegroup(
    name = "sources",
    srcs = glob([
        "**/*.cc",
        "**/*.h",
    ]),
)
