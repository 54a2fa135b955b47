#!/usr/bin/env bash
# bazel run //:install -- PREFIX
set -euo pipefail
if [[ $# != 1 || -z $1 || $1 == -* ]]; then
  echo "usage: bazel run //:install -- PREFIX" >&2
  exit 2
fi
prefix=$1
[[ $prefix == /* ]] || prefix=${BUILD_WORKING_DIRECTORY:-$PWD}/$prefix
tools/package/stage.sh . "$prefix"
echo "Installed. For pkg-config: export PKG_CONFIG_PATH=$prefix/lib/pkgconfig"
