load("//tools/bazel:rules.bzl", "bk_binary", "bk_test")

bk_test(
    name = "solver_test",
    srcs = ["solver/solver_test.cc"],
    timeout = "long",
    tags = ["long"],
    data = ["//tests/data"],
    deps = [
        "//:beyondkerr",
        "//offline:fit",
        "//offline:theories",
    ],
)

bk_test(
    name = "ringdown_test",
    srcs = ["ringdown/ringdown_test.cc"],
    tags = ["long"],
    deps = [
        "//:beyondkerr",
        "//offline:ringdown",
        "//offline:theories",
    ],
)

bk_test(
    name = "power_test",
    srcs = ["power/power_test.cc"],
    tags = ["long"],
    deps = [
        "//:beyondkerr",
        "//offline:power",
        "//offline:theories",
    ],
)

# tests/coefficients/test_reference.py compares its output with published numbers.
bk_binary(
    name = "scalar_modes",
    srcs = ["ringdown/scalar_modes.cc"],
    deps = [
        "//offline:ringdown",
        "//offline:theories",
    ],
)

bk_test(
    name = "text_test",
    srcs = ["input/text_test.cc"],
    deps = [
        "//offline:input",
        "//offline:report",
    ],
)

bk_test(
    name = "old_theory_test",
    srcs = [
        "theories/old_theory_test.cc",
        "//tests/data:theory",
    ],
    deps = ["//offline:solver"],
)
