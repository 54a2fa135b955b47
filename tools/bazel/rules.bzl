"""C++ rules with the project's compiler flags, which must also hold in a dependent workspace."""

load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")

# Contraction is off so that a result does not depend on the compiler's choice of fused
# multiply-adds; double-double arithmetic needs that too.
COPTS = [
    "-std=c++20",
    "-O2",
    "-ffp-contract=off",
    "-fvisibility=hidden",
    "-Wall",
    "-Wextra",
    "-Wshadow",
    "-Wno-psabi",
]

def unless_macos(flags, instead = []):
    """Flags for GNU's linkers, which Apple's rejects."""
    return select({"@platforms//os:osx": instead, "//conditions:default": flags})

# Bazel adds -lstdc++ itself, which --as-needed then drops.
STATIC_CXX_RUNTIME = unless_macos(["-l:libstdc++.a", "-static-libgcc", "-Wl,--as-needed"])

def _script_impl(ctx):
    ctx.actions.symlink(output = ctx.outputs.executable, target_file = ctx.file.src, is_executable = True)
    return [DefaultInfo(runfiles = ctx.runfiles(files = ctx.files.data))]

# As sh_binary, which is not in the same place in every Bazel.
bk_script = rule(
    implementation = _script_impl,
    attrs = {"src": attr.label(allow_single_file = True), "data": attr.label_list(allow_files = True)},
    executable = True,
)

def bk_library(name, srcs = [], joined = [], copts = [], **kwargs):
    """The sources in `joined` are compiled as one file, so their headers are compiled only once."""
    if joined:
        native.genrule(
            name = name + "_joined",
            srcs = joined,
            outs = [name + "_joined.cc"],
            cmd = """for f in $(SRCS); do echo "#line 1 \\"$$f\\""; cat $$f; done >$@""",
        )
        srcs = srcs + [name + "_joined.cc"]
    cc_library(name = name, srcs = srcs, copts = COPTS + copts, linkstatic = True, **kwargs)

def bk_binary(copts = [], c_only = False, **kwargs):
    flags = ["-std=c99" if c_only and flag == "-std=c++20" else flag for flag in COPTS]
    cc_binary(copts = flags + copts, **kwargs)

def bk_test(name, srcs = [], deps = [], copts = [], **kwargs):
    """A Boost.Test program built from NAME.cc."""
    cc_test(
        name = name,
        srcs = srcs or [name + ".cc"],
        copts = COPTS + ["-O1"] + copts,
        linkstatic = True,
        deps = deps + ["//tests/support"],
        **kwargs
    )
