#!/usr/bin/env bash
# tarball.sh BUILT OUTPUT
source tools/package/common.sh
make_scratch
tools/package/stage.sh "$1" "$scratch/beyondkerr-$version"
pack "$scratch" "beyondkerr-$version" "$2"
