load("//tools/bazel:rules.bzl", "bk_library")

# tools/fuzz links these with libFuzzer. Here they are only kept compiling.
[bk_library(
    name = source[:-3],
    srcs = [source],
    deps = ["//lib:holes", "//offline:exact", "//offline:input"],
) for source in glob(["*.cc"])]
