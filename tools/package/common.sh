# Shared by the packaging scripts, which run at the top of the source tree.
set -euo pipefail
umask 022
version=$(sed -n 's/^#define BK_VERSION "\(.*\)"/\1/p' capi/beyondkerr.h)

# make_scratch: a folder in $scratch that goes away at exit.
make_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}

# pack FOLDER NAME OUTPUT: FOLDER/NAME as a reproducible .tar.gz.
pack() {
  tar -C "$1" --sort=name --owner=0 --group=0 --numeric-owner --mtime=2026-01-01 -cf - "$2" | gzip -n4 >"$3"
}
