# Files that a release wrote. They must keep loading, so they are never regenerated.
filegroup(
    name = "data",
    srcs = glob(["format_*/*"]),
    visibility = ["//tests:__subpackages__"],
)
