"""C and Fortran programs, built outside the checkout from the installed files."""

import pytest

import beyondkerr
from helpers import ROOT, assert_orbit_conserved

C_FLAGS = "-std=c99 -pedantic -Wall -Wextra -Werror -O2 $(pkg-config --cflags beyondkerr)"
FORTRAN = "gfortran -std=f2018 -Wall -Werror -ffpe-trap=invalid,zero,overflow"
FORTRAN += " $(pkg-config --variable=fortran_module beyondkerr)"


@pytest.mark.parametrize("static", [False, True])
def test_c_through_pkg_config(host, static):
    libraries = (
        "-static $(pkg-config --static --libs beyondkerr)"
        if static
        else "$(pkg-config --libs beyondkerr) -lm"
    )
    assert_orbit_conserved(host(f"cc {C_FLAGS} examples/orbit.c {libraries} && ./a.out"))
    assert ("libbeyondkerr.so.1" in host("readelf -d a.out")) != static


def test_c_through_cmake(host):
    host('cmake -S examples -B built -DCMAKE_PREFIX_PATH="$PREFIX" -DCMAKE_BUILD_TYPE=Release')
    host("cmake --build built")
    for program, shared in (("orbit", True), ("orbit_static", False)):
        assert_orbit_conserved(host(f"built/{program}"))
        assert ("libbeyondkerr.so.1" in host(f"readelf -d built/{program}")) == shared


def test_fortran_orbits_share_a_handle_across_threads(host):
    build = f"{FORTRAN} -O2 -fopenmp examples/orbit.f90 $(pkg-config --libs beyondkerr)"
    assert_orbit_conserved(host(f"{build} && OMP_NUM_THREADS=4 ./a.out"), count=12)


def test_the_c_examples_that_cross_the_horizon(host):
    build = f"cc {C_FLAGS} examples/%s.c $(pkg-config --libs beyondkerr) -lm && ./a.out"
    assert_orbit_conserved(host(build % "plunge"))
    assert "success: 4608 zones, 144 of them inside" in host(build % "grid")


def test_fixed_form_fortran_with_a_common_block(host):
    build = "gfortran $PREFIX/include/beyondkerr.f90 examples/fixed_form.f"
    build += " $(pkg-config --libs beyondkerr)"
    expected = beyondkerr.Spacetime("sgb", 1e-3, spin=0.9).geodesic_rhs(
        [0, 10, 1.2, 0, -0.95, 0, 1, 3]
    )
    assert list(map(float, host(f"{build} && ./a.out").split())) == expected.tolist()


@pytest.mark.parametrize("flags", ["-fcheck=bounds", "-O3 -fdefault-integer-8"])
def test_the_whole_fortran_module(host, flags):
    build = f"{FORTRAN} {flags} {ROOT}/tests/capi/fortran/module_test.f90"
    build += " $(pkg-config --libs beyondkerr)"
    assert (
        host(f"{build} && ./a.out {ROOT}/tests/data/format_1/table.json").strip()
        == beyondkerr.__version__
    )
