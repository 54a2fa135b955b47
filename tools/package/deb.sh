#!/usr/bin/env bash
# deb.sh BUILT OUTPUT
source tools/package/common.sh
make_scratch
root=$scratch/root
tools/package/stage.sh "$1" "$root/usr"
sed -i 's/ -Wl,-rpath,[^ ]*//' "$root/usr/lib/pkgconfig/beyondkerr.pc"
cp LICENSE "$root/usr/share/doc/beyondkerr/copyright"
glibc=$(objdump -T "$root/usr/bin/beyondkerr" "$root/usr/lib/libbeyondkerr.so.1" |
  grep -o 'GLIBC_[0-9.]*[0-9]' | sort -V | tail -n 1)

mkdir "$root/DEBIAN"
echo "activate-noawait ldconfig" >"$root/DEBIAN/triggers"
cat >"$root/DEBIAN/control" <<CONTROL
Package: beyondkerr
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: The BeyondKerr contributors
Section: science
Priority: optional
Depends: libc6 (>= ${glibc#GLIBC_})
Description: spinning black holes beyond general relativity
 A C library and a command for the metric, the scalar fields and the
 observables of Kerr's leading corrections, at spins up to 0.9999.
CONTROL
dpkg-deb --root-owner-group -Zgzip -z4 --build "$root" "$2" >/dev/null
