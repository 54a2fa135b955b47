load("//tools/bazel:rules.bzl", "bk_test")

bk_test(
    name = "solver_test",
    timeout = "long",
    data = ["//tests/data"],
    deps = [
        "//:beyondkerr",
        "//offline:fit",
        "//offline:theories",
    ],
)

bk_test(
    name = "text_test",
    deps = ["//offline:text"],
)
