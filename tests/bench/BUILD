load("//tools/bazel:rules.bzl", "bk_binary", "bk_library")

# tools/bench runs these. They need Gyoto and OpenBLAS, which the product does not.
bk_library(
    name = "baselines",
    srcs = ["baselines.cc"],
    hdrs = ["baselines.h"],
    copts = [
        "-std=c++17",  # for Gyoto's headers
        "-ffp-contract=fast",
    ],
    tags = ["manual"],
    deps = ["@gyoto//:stdplug"],
)

bk_binary(
    name = "evaluator",
    srcs = [
        "evaluator.cc",
        "timing.h",
        "//capi:libbeyondkerr.so.1",
    ],
    linkopts = ["-pthread"],
    tags = ["manual"],
    deps = [
        ":baselines",
        "//tests/support:hole",
    ],
)

bk_binary(
    name = "solver",
    srcs = [
        "solver.cc",
        "timing.h",
    ],
    linkopts = ["-lopenblas"],
    tags = ["manual"],
    deps = [
        "//offline:solver",
        "//offline:theories",
    ],
)

bk_binary(
    name = "compare",
    srcs = [
        "compare.cc",
        "timing.h",
        "//capi:beyondkerr.h",
    ],
    linkopts = ["-ldl"],
    tags = ["manual"],
)
