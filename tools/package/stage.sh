#!/usr/bin/env bash
# stage.sh BUILT PREFIX: lays the product out under PREFIX. BUILT is the folder of Bazel's outputs.
# No file names the prefix, so the tree can be moved.
source tools/package/common.sh
built=$1 prefix=$2

put() { install -D -m "$1" -t "$prefix/$2" "${@:3}"; }
put 755 bin "$built/offline/beyondkerr"
put 755 lib "$built/capi/libbeyondkerr.so.1"
ln -sfn libbeyondkerr.so.1 "$prefix/lib/libbeyondkerr.so"
put 644 lib "$built/capi/libbeyondkerr.a"
put 644 include capi/beyondkerr.h capi/beyondkerr_device.h capi/fortran/beyondkerr.f90
put 644 lib/pkgconfig tools/package/beyondkerr.pc
put 644 lib/cmake/BeyondKerr tools/package/*.cmake
sed -i "s/@VERSION@/$version/; s,@LIB_TO_INCLUDE@,../include,; s,@LIB_TO_DATA@,../share,; s,@LIB_TO_BIN@,../bin," \
  "$prefix/lib/pkgconfig/beyondkerr.pc" "$prefix"/lib/cmake/BeyondKerr/*.cmake

put 644 share/beyondkerr/coefficients coefficients/*.json
for folder in coefficients/*/; do put 644 "share/beyondkerr/$folder" "$folder"*.json; done
put 644 share/beyondkerr/xspec capi/xspec/*
put 644 share/beyondkerr/mathematica capi/mathematica/*.wl
find -L capi/julia -type f | while read -r file; do
  put 644 "share/beyondkerr/$(dirname "${file#capi/}")" "$file"
done
put 644 share/doc/beyondkerr LICENSE CITATION.cff README.md tools/package/THIRD_PARTY.md
find -L docs examples -type f -name '*.*' ! -name '*.pyc' | while read -r file; do
  put 644 "share/doc/beyondkerr/$(dirname "$file")" "$file"
done
# The notices of the libraries that are compiled in, as this system's packages give them.
for package in nlohmann-json3-dev libeigen3-dev libqd-dev; do
  notice=/usr/share/doc/$package/copyright
  if [[ -f $notice ]]; then install -D -m 644 "$notice" "$prefix/share/doc/beyondkerr/notices/$package"; fi
done
