load("//tools/bazel:rules.bzl", "STATIC_CXX_RUNTIME", "bk_binary", "bk_library", "unless_macos")

package(default_visibility = [
    "//:__pkg__",
    "//examples:__pkg__",
    "//tests:__subpackages__",
    "//tools:__subpackages__",
])

# For code that only reads options and writes text, and so is not worth the optimizer's time.
QUICK = ["-O1"]

bk_library(
    name = "numerics",
    joined = glob(["numerics/*.cc"]),
    hdrs = glob(["numerics/*.h"]),
    copts = ["-O3"],
    linkopts = unless_macos(
        ["-l:libqd.a"],
        instead = ["-lqd"],
    ),
    deps = [
        "//lib:math",
        "@eigen",
    ],
)

bk_library(
    name = "geometry",
    joined = glob(["geometry/*.cc"]),
    hdrs = glob(["geometry/*.h"]),
    deps = [
        ":numerics",
        "//lib:tables",
    ],
)

# Each file registers itself, so nothing refers to it.
bk_library(
    name = "theories",
    srcs = glob(["theories/*.cc"]),
    alwayslink = True,
    deps = [":geometry"],
)

bk_library(
    name = "solver",
    joined = glob(["solver/*.cc"]),
    hdrs = glob(["solver/*.h"]),
    deps = [":geometry"],
)

bk_library(
    name = "support",
    joined = glob(["support/*.cc"]),
    hdrs = glob(["support/*.h"]),
    copts = QUICK,
    linkopts = ["-pthread"],
    deps = ["//lib:tables"],
)

bk_library(
    name = "fit",
    joined = glob(["campaign/*.cc", "fit/*.cc", "scalar_mass/*.cc"]),
    hdrs = glob(["campaign/*.h", "fit/*.h", "scalar_mass/*.h"]),
    deps = [
        ":solver",
        ":support",
        "//lib:observables",
    ],
)

# The two folders share Eigen's products, which are slow to compile.
bk_library(
    name = "exact",
    hdrs = glob(["exact/*.h", "families/*.h"]) + ["cli/options.h"],
    joined = glob(["exact/*.cc", "families/*.cc"]),
    deps = [
        ":fit",
        ":input",
        ":report",
        "//lib:families",
        "//lib:observables",
    ],
)

bk_library(
    name = "perturbations",
    joined = glob(["perturbations/*.cc"]),
    hdrs = glob(["perturbations/*.h"]),
    deps = [":solver"],
)

bk_library(
    name = "ringdown",
    hdrs = glob(["ringdown/*.h"]),
    joined = glob(["ringdown/*.cc"]),
    deps = [
        ":fit",
        ":perturbations",
    ],
)

bk_library(
    name = "power",
    hdrs = glob(["power/*.h"]),
    joined = glob(["power/*.cc"]),
    deps = [
        ":fluxes",
        ":perturbations",
    ],
)

FLUX_KERNELS = [
    "fluxes/avx2.cc",
    "fluxes/portable.cc",
]

bk_library(
    name = "fluxes",
    srcs = FLUX_KERNELS,
    joined = glob(
        ["fluxes/*.cc"],
        exclude = FLUX_KERNELS,
    ),
    hdrs = glob(["fluxes/**/*.h"]),
    deps = [
        ":fit",
        "//lib:inspirals",
    ],
)

[bk_library(
    name = folder,
    joined = glob([folder + "/*.cc"]),
    hdrs = glob([folder + "/*.h"]),
    copts = QUICK,
    deps = ["//lib:expansion"],
) for folder in [
    "export",
    "input",
    "report",
]]

bk_library(
    name = "queries",
    hdrs = glob(["cli/*.h"]),
    joined = glob(["cli/*.cc"]),
    copts = QUICK,
    alwayslink = True,
    deps = [
        ":export",
        ":input",
        ":report",
        ":support",
        "//capi:implementation",
    ],
)

# The whole command but its theories, so that a program can bring its own.
bk_library(
    name = "command",
    srcs = glob(["solver_cli/*.h"]),
    joined = glob(["solver_cli/*.cc"]),
    copts = QUICK,
    visibility = ["//visibility:public"],
    alwayslink = True,
    deps = [
        ":exact",
        ":power",
        ":queries",
        ":ringdown",
    ],
)

bk_binary(
    name = "beyondkerr",
    linkopts = STATIC_CXX_RUNTIME,
    visibility = ["//visibility:public"],
    deps = [
        ":command",
        ":theories",
    ],
)

# The command without the solvers or any other library, which takes half the time to build.
bk_binary(
    name = "light_command",
    srcs = ["cli/light/no_solvers.cc"],
    deps = [":queries"],
)
