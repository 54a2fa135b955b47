load("//tools/bazel:rules.bzl", "bk_test")

[bk_test(
    name = source.split("/")[-1][:-3],
    srcs = [source],
    tags = ["asan"],
    deps = [
        "//coefficients:builtin",
        "//lib:observables",
    ],
) for source in glob(["*/*_test.cc"])]
