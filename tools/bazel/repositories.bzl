"""Bazel's own dependencies, taken from Debian's packages so that nothing is downloaded."""

# Bazel 7 also needs the last four.
_PACKAGED = {
    "bazel_skylib": "/usr/share/bazel/tools/skylib",
    "platforms": "/usr/share/bazel/tools/platforms",
    "rules_java": "/usr/share/bazel/rules/java",
    "rules_license": "/usr/share/bazel/rules/license",
    "rules_proto": "/usr/share/bazel/rules/proto",
    "rules_python": "/usr/share/bazel/rules/python",
    "rules_shell": "/usr/share/bazel/rules/shell",
}

_EIGEN = """
load("@rules_cc//cc:defs.bzl", "cc_library")
cc_library(name = "eigen", hdrs = glob(["include/**"]), includes = ["include"], visibility = ["//visibility:public"])
"""

_GYOTO = """
load("@rules_cc//cc:defs.bzl", "cc_library")
package(default_visibility = ["//visibility:public"])
cc_library(name = "gyoto", hdrs = glob(["include/*.h"]), includes = ["include"], defines = ["GYOTO_NO_DEPRECATED"], linkopts = ["-lgyoto"])
cc_library(name = "stdplug", deps = [":gyoto"], linkopts = ["-L{plugins}", "-Wl,-rpath,{plugins}", "-lgyoto-stdplug"])
"""

def _rules_cc_impl(ctx):
    if ctx.execute(["cp", "-rL", "/usr/share/bazel/rules/cc/.", "."]).return_code != 0:
        fail("rules_cc is missing: run tools/setup, or install the package bazel-rules-cc")

    # Debian's rules_cc calls use_cpp_toolchain(), which its Bazel does not have yet.
    for name in ["compiler_flag.bzl", "cc_flags_supplier.bzl"]:
        path = "cc/private/rules_impl/" + name
        if not ctx.path(path).exists or int(native.bazel_version.split(".")[0] or 4) > 4:
            continue
        text = ctx.read(path).replace(', "use_cpp_toolchain"', "")
        ctx.file(path, text.replace("use_cpp_toolchain()", '["@bazel_tools//tools/cpp:toolchain_type"]'))

_rules_cc = repository_rule(implementation = _rules_cc_impl, local = True)

def _no_coverage_tools_impl(ctx):
    ctx.file("BUILD", "\n".join([
        'filegroup(name = "%s", visibility = ["//visibility:public"])' % name
        for name in ["coverage_report_generator", "lcov_merger"]
    ]))

_no_coverage_tools = repository_rule(implementation = _no_coverage_tools_impl)

def _eigen_impl(ctx):
    folders = [prefix + "/include/eigen3" for prefix in ["/usr", "/usr/local", "/opt/homebrew"]]
    found = [folder for folder in folders if ctx.path(folder).exists]
    if not found:
        fail("Eigen is in none of " + ", ".join(folders))
    ctx.symlink(found[0], "include")
    ctx.file("BUILD", _EIGEN)

system_eigen = repository_rule(implementation = _eigen_impl, local = True)

def _gyoto_impl(ctx):
    found = ctx.execute(["pkg-config", "--cflags-only-I", "gyoto"])
    folders = [flag[2:] for flag in found.stdout.strip().split(" ") if flag.endswith("/Gyoto")]
    if not folders:
        fail("Gyoto's headers are missing: run tools/setup hosts")
    ctx.symlink(folders[0], "include")

    # Its pkg-config file lists libraries that are not installed, so the flags are our own.
    plugins = ctx.execute(["pkg-config", "--variable=GYOTO_PLUGDIR", "gyoto"]).stdout.strip()
    ctx.file("BUILD", _GYOTO.format(plugins = plugins))

system_gyoto = repository_rule(implementation = _gyoto_impl, local = True)

def beyondkerr_repositories():
    """Declares each repository that the calling workspace has not declared itself."""
    for name, path in _PACKAGED.items():
        if not native.existing_rule(name):
            native.local_repository(name = name, path = path)
    if not native.existing_rule("eigen"):
        system_eigen(name = "eigen")
    if not native.existing_rule("gyoto"):
        system_gyoto(name = "gyoto")  # fetched only for the plug-in and the benchmark
    if not native.existing_rule("rules_cc"):
        _rules_cc(name = "rules_cc")
    if not native.existing_rule("remote_coverage_tools"):
        _no_coverage_tools(name = "remote_coverage_tools")
