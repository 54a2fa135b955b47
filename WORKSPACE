workspace(name = "beyondkerr")

load("//tools/bazel:repositories.bzl", "beyondkerr_repositories")

beyondkerr_repositories()
