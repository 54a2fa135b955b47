load("//tools/bazel:rules.bzl", "bk_test")

# The tags name the sanitizers that .ci/run and tools/check-release repeat a test under.
[bk_test(
    name = name,
    data = [
        "//coefficients:json",
        "//tests/data",
    ],
    tags = tags,
    deps = [
        "//:beyondkerr",
        "@eigen",
    ],
) for name, tags in {
    "allocation_test": ["asan"],
    "charts_test": ["asan"],
    "device_test": ["asan"],
    "inputs_test": [
        "asan",
        "tsan",
    ],
    "integration_test": [],
    "observables_test": ["asan"],
    "properties_test": [
        "asan",
        "tsan",
    ],
    "rays_test": ["asan"],
    "spectra_test": ["asan"],
    "tables_test": ["asan"],
}.items()]
