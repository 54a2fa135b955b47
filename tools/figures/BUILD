load("//tools/bazel:rules.bzl", "bk_binary")

bk_binary(
    name = "residuals",
    srcs = ["residuals.cc"],
    deps = [
        "//coefficients:builtin",
        "//offline:fit",
        "//offline:theories",
    ],
)
