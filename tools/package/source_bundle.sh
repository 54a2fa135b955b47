#!/usr/bin/env bash
# source_bundle.sh BUILT OUTPUT: the runtime library, for a machine with only a C++ compiler.
source tools/package/common.sh
make_scratch
name=beyondkerr-source-$version
bundle=$scratch/$name
mkdir -p "$bundle/src" "$bundle/include"

find -L lib capi -type f -name '*.h' | while read -r header; do
  install -D -m 644 "$header" "$bundle/src/$header"
done
find -L lib capi -type f -name '*.cc' | while read -r source; do
  install -m 644 "$source" "$bundle/src/${source//\//_}"
done
install -m 644 "$1/coefficients/builtin_tables.cc" capi/exports.lds "$bundle/src"
cp -rL /usr/include/nlohmann "$bundle/src" # MIT; each file carries its notice
install -m 644 capi/beyondkerr{,_device}.h capi/fortran/beyondkerr.f90 "$bundle/include"
install -m 644 LICENSE "$bundle"
install -m 644 tools/package/BUNDLE_README.md "$bundle/README.md"
pack "$scratch" "$name" "$2"
