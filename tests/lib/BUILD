load("//tools/bazel:rules.bzl", "bk_test")

[bk_test(
    name = source[:-3],
    tags = ["asan"],
    deps = [
        "//coefficients:builtin",
        "//lib:observables",
    ],
) for source in glob(["*_test.cc"])]
