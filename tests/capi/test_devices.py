"""The examples of beyondkerr_device.h, built from the installed files."""

import ctypes
import importlib.util
import re
import shutil
from pathlib import Path

import pytest

from helpers import ROOT, assert_below

LINK = "$(pkg-config --cflags --libs beyondkerr)"


def test_an_opencl_kernel_traces_the_librarys_shadow(host):
    host(f"cc -std=c99 -Wall -Werror -O2 examples/device/rays.c {LINK} -lOpenCL -lm")
    printed = host('POCL_CACHE_DIR=$PWD ./a.out examples/device/rays.cl "-I$PREFIX/include"')
    dark, rays, different = map(int, re.findall(r"\d+", printed))
    assert different == 0 < dark < rays


@pytest.mark.skipif(not shutil.which("nvcc"), reason="there is no nvcc on the PATH")
def test_the_cuda_kernels_compile_without_spills(host):
    flags = "-arch=sm_80 --resource-usage -Werror all-warnings -I$PREFIX/include"
    report = host(f"nvcc -c {flags} examples/device/kernels.cu 2>&1")
    print(report)
    assert len(re.findall(r"Used \d+ registers", report)) == 3
    assert set(re.findall(r"(\d+) bytes spill", report)) == {"0"}


@pytest.mark.skipif(
    not Path("/usr/include/trilinos").is_dir(), reason="this system has no Kokkos from Trilinos"
)
def test_a_kokkos_loop_fills_a_grid(host):
    kokkos = "-isystem /usr/include/trilinos -ltrilinos_kokkoscore"
    printed = host(f"c++ -O1 examples/device/grid.cc {LINK} {kokkos} && ./a.out")
    assert_below(float(re.search(r"within (\S+)", printed)[1]), 1e-12, "Kokkos's grid")


@pytest.mark.parametrize("compiler", ["cc -std=c99 -x c", "clang++ -std=c++11 -x c++"])
def test_the_header_needs_no_library_and_takes_openmps_qualifiers(host, tmp_path, compiler):
    (tmp_path / "alone.txt").write_text(
        "#pragma omp declare target\n#include <beyondkerr_device.h>\n"
        "#pragma omp end declare target\n"
        "static double none[64], g[5];\n"
        "int main(void) { return bkd_metric(none, 3, 1, g, 0) >= 0; }\n"
    )
    flags = "-pedantic -Wall -Wextra -Werror -Wno-unknown-pragmas -I$PREFIX/include"
    assert host(f"{compiler} {flags} alone.txt -lm && ./a.out && echo refused") == "refused\n"


def test_the_cuda_kernels_compile_in_nvrtc():
    """As from CuPy, where there is no math.h."""
    (folder,) = importlib.util.find_spec("nvidia.cuda_nvrtc").submodule_search_locations
    ctypes.CDLL(next(Path(folder).glob("lib/libnvrtc-builtins.so.*")))
    nvrtc, program = ctypes.CDLL(f"{folder}/lib/libnvrtc.so.12"), ctypes.c_void_p()
    source = (ROOT / "examples/device/kernels.cu").read_bytes()
    assert (
        nvrtc.nvrtcCreateProgram(ctypes.byref(program), source, b"kernels.cu", 0, None, None) == 0
    )
    status = nvrtc.nvrtcCompileProgram(program, 1, (ctypes.c_char_p * 1)(f"-I{ROOT}/capi".encode()))
    text = ctypes.create_string_buffer(1 << 22)
    nvrtc.nvrtcGetProgramLog(program, text)
    assert (status, text.value) == (0, b"")
    assert nvrtc.nvrtcGetPTX(program, text) == 0
    assert text.value.count(b".entry") == 3
