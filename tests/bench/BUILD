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

bk_library(
    name = "plain_kerr",
    srcs = [
        "baselines.h",
        "plain_kerr.cc",
    ],
    copts = [
        "-O3",
        "-ffast-math",  # for glibc's vector sine
        "-ffp-contract=fast",
    ],
    tags = ["manual"],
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
        ":plain_kerr",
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
    name = "exact_solver",
    srcs = [
        "exact_solver.cc",
        "timing.h",
    ],
    linkopts = ["-lopenblas"],
    tags = ["manual"],
    deps = ["//offline:exact"],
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
