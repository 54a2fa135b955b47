# Starlark helpers; see repositories.bzl and rules.bzl.
