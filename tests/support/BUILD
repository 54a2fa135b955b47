load("//tools/bazel:rules.bzl", "bk_library")

package(default_visibility = ["//tests:__subpackages__"])

bk_library(
    name = "support",
    srcs = ["main.cc"],
    hdrs = ["check.h"],
    linkopts = [
        "-l:libboost_unit_test_framework.a",
        "-pthread",
    ],
    alwayslink = True,
    deps = [":hole"],
)

bk_library(
    name = "hole",
    hdrs = ["hole.h"],
    deps = ["//capi:header"],
)
