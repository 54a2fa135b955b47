# Sourced by the scripts that need the whole development set-up. $BAZEL_FLAGS goes to each build.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
tools/setup build test
read -ra bazel_flags <<<"${BAZEL_FLAGS:-}"
export PYTHONPATH=$PWD/capi/python:$PWD/tools BEYONDKERR_LIBRARY=$PWD/bazel-bin/capi/libbeyondkerr.so.1
python() { .venv/bin/python "$@"; }
