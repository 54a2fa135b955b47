load("//tools/bazel:rules.bzl", "bk_binary")

# Optional, and in no package of ours: Gyoto is under the GPL, and so is a binary linked to it.
bk_binary(
    name = "libgyoto-beyondkerr.so",
    srcs = ["plugin.cc"],
    copts = ["-std=c++17"],  # Gyoto 1.4's headers are not valid C++20
    linkshared = True,
    tags = ["manual"],
    visibility = ["//visibility:public"],
    deps = [
        "//:beyondkerr",
        "@gyoto",
    ],
)
