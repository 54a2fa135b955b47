load("//tools/bazel:rules.bzl", "bk_script")

package_group(
    name = "internal",
    packages = ["//..."],
)

# For other workspaces: beyondkerr.h and the library, linked statically.
alias(
    name = "beyondkerr",
    actual = "//capi:implementation",
    visibility = ["//visibility:public"],
)

# Everything that tools/package/stage.sh lays out under a prefix.
filegroup(
    name = "installed_files",
    srcs = [
        "CITATION.cff",
        "LICENSE",
        "README.md",
        "//capi:beyondkerr.h",
        "//capi:beyondkerr_device.h",
        "//capi:bindings",
        "//capi:libbeyondkerr.so.1",
        "//capi:static",
        "//coefficients:json",
        "//examples:hosts",
        "//offline:beyondkerr",
    ] + glob([
        "docs/**",
        "tools/package/*",
    ]),
)

bk_script(
    name = "install",
    src = "tools/package/install.sh",
    data = [":installed_files"],
)

genrule(
    name = "tarball",
    srcs = [":installed_files"],
    outs = ["beyondkerr.tar.gz"],
    cmd = "tools/package/tarball.sh $(BINDIR) $@",
)

genrule(
    name = "deb",
    srcs = [":installed_files"],
    outs = ["beyondkerr.deb"],
    cmd = "tools/package/deb.sh $(BINDIR) $@",
)

genrule(
    name = "source_bundle",
    srcs = [
        "LICENSE",
        "//capi:bindings",
        "//capi:sources",
        "//coefficients:builtin_source",
        "//lib:sources",
    ] + glob(["tools/package/*"]),
    outs = ["beyondkerr-source.tar.gz"],
    cmd = "tools/package/source_bundle.sh $(BINDIR) $@",
)
