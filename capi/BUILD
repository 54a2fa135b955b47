load("//tools/bazel:rules.bzl", "STATIC_CXX_RUNTIME", "bk_binary", "bk_library", "unless_macos")

package(default_visibility = ["//:internal"])

exports_files([
    "beyondkerr.h",
    "beyondkerr_device.h",
    "exports.lds",
])

bk_library(
    name = "header",
    hdrs = [
        "beyondkerr.h",
        "beyondkerr_device.h",
    ],
    includes = ["."],
)

bk_library(
    name = "implementation",
    srcs = ["boundary.h"],
    joined = glob(["*.cc"]),
    alwayslink = True,
    deps = [
        ":header",
        "//coefficients:builtin",
        "//lib:binaries",
        "//lib:charts",
        "//lib:ringdown",
        "//lib:spectra",
    ],
)

# Hosts such as Julia and Mathematica bring a C++ runtime of their own, so ours is linked in and
# hidden.
bk_binary(
    name = "libbeyondkerr.so.1",
    linkopts = unless_macos([
        "-Wl,-soname,libbeyondkerr.so.1",
        "-Wl,--version-script=$(location exports.lds)",
        "-Wl,-z,defs,-z,nodelete",
    ]) + STATIC_CXX_RUNTIME,
    linkshared = True,
    deps = [
        "exports.lds",
        ":implementation",
    ],
)

genrule(
    name = "static",
    srcs = [
        ":implementation",
        "//coefficients:builtin",
        "//lib:binaries",
        "//lib:charts",
        "//lib:expansion",
        "//lib:families",
        "//lib:holes",
        "//lib:inspirals",
        "//lib:kernels",
        "//lib:observables",
        "//lib:orbits",
        "//lib:rays",
        "//lib:ringdown",
        "//lib:spacetime",
        "//lib:spectra",
        "//lib:tables",
    ],
    outs = ["libbeyondkerr.a"],
    cmd = "{ echo create $@; printf 'addlib %s\\n' $(SRCS); echo save; } | ar -M",
)

filegroup(
    name = "bindings",
    srcs = glob([
        "fortran/*.f90",
        "julia/**",
        "mathematica/*.wl",
        "xspec/*",
    ]),
)

filegroup(
    name = "sources",
    srcs = glob([
        "*.cc",
        "*.h",
    ]) + ["exports.lds"],
)
