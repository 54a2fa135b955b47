! BeyondKerr for Fortran 2018; beyondkerr.h describes each function. Compile this file with yours.
!
! Strings are ordinary, and may be padded with blanks. Lists are counted from 1. Outputs are
! optional, and the point is their last index: g(5, n), dg(5, 2, n), gamma(a, m, n, point).
! Given scalars, a function takes one point and drops that index. Each of those also has a pure
! subroutine, such as bk_metric_at, with the status between the inputs and the outputs.
!
! This file is generated from capi/functions.toml and tools/bindings/fortran.jinja. Edit those.
module beyondkerr_c
  use, intrinsic :: iso_c_binding
  implicit none

  interface
    type(c_ptr) function c_version() bind(c,name="bk_version")
      import
    end function

    type(c_ptr) function c_status_text(status) bind(c,name="bk_status_text")
      import
      integer(c_int), value :: status
    end function

    integer(c_int) function c_tables_load(path, out, error, error_size) &
        bind(c,name="bk_tables_load")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_tables_load_memory(text, size, out, error, error_size) &
        bind(c,name="bk_tables_load_memory")
      import
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: size
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_tables_merge(first, second, out, error, error_size) &
        bind(c,name="bk_tables_merge")
      import
      type(c_ptr), value :: first
      type(c_ptr), value :: second
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_tables_with_scalar_mass(tables, scalar_mass, out, error, &
        error_size) bind(c,name="bk_tables_with_scalar_mass")
      import
      type(c_ptr), value :: tables
      real(c_double), value :: scalar_mass
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    subroutine c_tables_free(tables) bind(c,name="bk_tables_free")
      import
      type(c_ptr), value :: tables
    end subroutine

    type(c_ptr) function c_theory_name(tables, index) bind(c,name="bk_theory_name")
      import
      type(c_ptr), value :: tables
      integer(c_size_t), value :: index
    end function

    type(c_ptr) function c_family_name(tables, index) bind(c,name="bk_family_name")
      import
      type(c_ptr), value :: tables
      integer(c_size_t), value :: index
    end function

    integer(c_int) function c_coupling_range(tables, family, spin, low, high, error, &
        error_size) bind(c,name="bk_coupling_range")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: family(*)
      real(c_double), value :: spin
      real(c_double), intent(out), optional :: low
      real(c_double), intent(out), optional :: high
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    type(c_ptr) function c_theory_text(tables, theory, key) bind(c,name="bk_theory_text")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theory(*)
      character(kind=c_char), intent(in) :: key(*)
    end function

    integer(c_int) function c_theory_range(tables, theory, max_spin, accuracy) &
        bind(c,name="bk_theory_range")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theory(*)
      real(c_double), intent(out), optional :: max_spin
      real(c_double), intent(out), optional :: accuracy
    end function

    integer(c_int) function c_zeta_from_length(tables, theory, length, mass, zeta, error, &
        error_size) bind(c,name="bk_zeta_from_length")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theory(*)
      real(c_double), value :: length
      real(c_double), value :: mass
      real(c_double), intent(out), optional :: zeta
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_length_factor(theory, convention, factor, error, error_size) &
        bind(c,name="bk_length_factor")
      import
      character(kind=c_char), intent(in) :: theory(*)
      character(kind=c_char), intent(in) :: convention(*)
      real(c_double), intent(out), optional :: factor
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    type(c_ptr) function c_convention_name(index) bind(c,name="bk_convention_name")
      import
      integer(c_size_t), value :: index
    end function

    integer(c_int) function c_spacetime_new(tables, theories, zetas, count, mass, spin, form, &
        out, error, error_size) bind(c,name="bk_spacetime_new")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theories(*)
      real(c_double), intent(in) :: zetas(*)
      integer(c_size_t), value :: count
      real(c_double), value :: mass
      real(c_double), value :: spin
      integer(c_int), value :: form
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_spacetime_new_within(tables, theories, zetas, count, mass, spin, &
        form, tolerance, out, error, error_size) bind(c,name="bk_spacetime_new_within")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theories(*)
      real(c_double), intent(in) :: zetas(*)
      integer(c_size_t), value :: count
      real(c_double), value :: mass
      real(c_double), value :: spin
      integer(c_int), value :: form
      real(c_double), value :: tolerance
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_spin_range(tables, theories, zetas, count, max_spin, error, &
        error_size) bind(c,name="bk_spin_range")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theories(*)
      real(c_double), intent(in) :: zetas(*)
      integer(c_size_t), value :: count
      real(c_double), intent(out), optional :: max_spin
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_spacetime_pack(spacetime, buffer, capacity, size) &
        bind(c,name="bk_spacetime_pack")
      import
      type(c_ptr), value :: spacetime
      real(c_double), intent(out), optional :: buffer(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: size
    end function

    subroutine c_spacetime_free(spacetime) bind(c,name="bk_spacetime_free")
      import
      type(c_ptr), value :: spacetime
    end subroutine

    integer(c_int) function c_spacetime_resummed(spacetime, out, error, error_size) &
        bind(c,name="bk_spacetime_resummed")
      import
      type(c_ptr), value :: spacetime
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_spacetime_with_strong_field(spacetime, out, error, error_size) &
        bind(c,name="bk_spacetime_with_strong_field")
      import
      type(c_ptr), value :: spacetime
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    type(c_ptr) function c_instruction_set(spacetime) bind(c,name="bk_instruction_set")
      import
      type(c_ptr), value :: spacetime
    end function

    integer(c_int) function c_spacetime_with_instruction_set(spacetime, name, out, error, &
        error_size) bind(c,name="bk_spacetime_with_instruction_set")
      import
      type(c_ptr), value :: spacetime
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_property(spacetime, name, value) bind(c,name="bk_property")
      import
      type(c_ptr), value :: spacetime
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(out), optional :: value
    end function

    type(c_ptr) function c_property_name(index) bind(c,name="bk_property_name")
      import
      integer(c_size_t), value :: index
    end function

    integer(c_int) function c_metric(spacetime, count, r, theta, g, dg, ddg) &
        bind(c,name="bk_metric")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: g(*)
      real(c_double), intent(out), optional :: dg(*)
      real(c_double), intent(out), optional :: ddg(*)
    end function

    integer(c_int) function c_metric_correction(spacetime, count, r, theta, g, dg, ddg) &
        bind(c,name="bk_metric_correction")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: g(*)
      real(c_double), intent(out), optional :: dg(*)
      real(c_double), intent(out), optional :: ddg(*)
    end function

    integer(c_int) function c_inverse_metric(spacetime, count, r, theta, g, dg, ddg) &
        bind(c,name="bk_inverse_metric")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: g(*)
      real(c_double), intent(out), optional :: dg(*)
      real(c_double), intent(out), optional :: ddg(*)
    end function

    integer(c_int) function c_christoffel(spacetime, count, r, theta, gamma) &
        bind(c,name="bk_christoffel")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: gamma(*)
    end function

    integer(c_int) function c_geodesic_rhs(spacetime, count, state, rate) &
        bind(c,name="bk_geodesic_rhs")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: state(*)
      real(c_double), intent(out), optional :: rate(*)
    end function

    integer(c_int) function c_scalar(spacetime, field, count, r, theta, phi, dphi, ddphi) &
        bind(c,name="bk_scalar")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: field
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: phi(*)
      real(c_double), intent(out), optional :: dphi(*)
      real(c_double), intent(out), optional :: ddphi(*)
    end function

    integer(c_int) function c_deformation(spacetime, count, r, chi, h, dh, ddh) &
        bind(c,name="bk_deformation")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: chi(*)
      real(c_double), intent(out), optional :: h(*)
      real(c_double), intent(out), optional :: dh(*)
      real(c_double), intent(out), optional :: ddh(*)
    end function

    integer(c_int) function c_chart_metric(spacetime, chart, count, x, g, inverse, dg) &
        bind(c,name="bk_chart_metric")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: g(*)
      real(c_double), intent(out), optional :: inverse(*)
      real(c_double), intent(out), optional :: dg(*)
    end function

    integer(c_int) function c_chart_christoffel(spacetime, chart, count, x, gamma) &
        bind(c,name="bk_chart_christoffel")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: gamma(*)
    end function

    integer(c_int) function c_chart_riemann(spacetime, chart, count, x, riemann) &
        bind(c,name="bk_chart_riemann")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: riemann(*)
    end function

    integer(c_int) function c_chart_split(spacetime, chart, count, x, lapse, shift, gamma, &
        curvature) bind(c,name="bk_chart_split")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: lapse(*)
      real(c_double), intent(out), optional :: shift(*)
      real(c_double), intent(out), optional :: gamma(*)
      real(c_double), intent(out), optional :: curvature(*)
    end function

    integer(c_int) function c_chart_scalar(spacetime, chart, field, count, x, phi, dphi) &
        bind(c,name="bk_chart_scalar")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_int), value :: field
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: phi(*)
      real(c_double), intent(out), optional :: dphi(*)
    end function

    integer(c_int) function c_chart_transform(spacetime, from, to, count, x, y, jacobian) &
        bind(c,name="bk_chart_transform")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: from
      integer(c_int), value :: to
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: y(*)
      real(c_double), intent(out), optional :: jacobian(*)
    end function

    integer(c_int) function c_observable(spacetime, name, kerr, shift) bind(c,name="bk_observable")
      import
      type(c_ptr), value :: spacetime
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(out), optional :: kerr
      real(c_double), intent(out), optional :: shift
    end function

    integer(c_int) function c_exact_observable(spacetime, name, value) &
        bind(c,name="bk_exact_observable")
      import
      type(c_ptr), value :: spacetime
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(out), optional :: value
    end function

    type(c_ptr) function c_observable_name(index) bind(c,name="bk_observable_name")
      import
      integer(c_size_t), value :: index
    end function

    integer(c_int) function c_ergosurface(spacetime, count, theta, kerr, shift) &
        bind(c,name="bk_ergosurface")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
    end function

    integer(c_int) function c_shadow(spacetime, inclination, count, angle, kerr, shift) &
        bind(c,name="bk_shadow")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: inclination
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: angle(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
    end function

    integer(c_int) function c_epicyclic_frequencies(spacetime, count, omega, kerr, shift) &
        bind(c,name="bk_epicyclic_frequencies")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: omega(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
    end function

    integer(c_int) function c_orbit_frequencies(spacetime, count, p, e, x, kerr, shift) &
        bind(c,name="bk_orbit_frequencies")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(in) :: e(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
    end function

    integer(c_int) function c_separatrix(spacetime, count, e, x, p) bind(c,name="bk_separatrix")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: e(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: p(*)
    end function

    integer(c_int) function c_multipole(spacetime, l, kerr, shift) bind(c,name="bk_multipole")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: l
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
    end function

    integer(c_int) function c_inspiral_rates(spacetime, secondary_charge, count, p, e, x, &
        shift) bind(c,name="bk_inspiral_rates")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: secondary_charge
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(in) :: e(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: shift(*)
    end function

    integer(c_int) function c_inspiral_step(spacetime, secondary_charge, count, p, e, x, &
        rates, fractions) bind(c,name="bk_inspiral_step")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: secondary_charge
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(in) :: e(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: rates(*)
      real(c_double), intent(out), optional :: fractions(*)
    end function

    integer(c_int) function c_circular_inspiral(spacetime, secondary_charge, count, omega, &
        kerr, shift) bind(c,name="bk_circular_inspiral")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: secondary_charge
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: omega(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
    end function

    integer(c_int) function c_circular_dephasing(spacetime, secondary_charge, count, start, &
        end, kerr, shift) bind(c,name="bk_circular_dephasing")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: secondary_charge
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: start(*)
      real(c_double), intent(in) :: end(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
    end function

    integer(c_int) function c_binary_phase(tables, theories, theory_count, options, count, &
        couplings, masses, spins, terms, statuses) bind(c,name="bk_binary_phase")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theories(*)
      integer(c_size_t), value :: theory_count
      integer(c_int), value :: options
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: couplings(*)
      real(c_double), intent(in) :: masses(*)
      real(c_double), intent(in) :: spins(*)
      real(c_double), intent(out), optional :: terms(*)
      integer(c_int), intent(out), optional :: statuses(*)
    end function

    integer(c_int) function c_binary_series(tables, theories, theory_count, options, count, &
        couplings, masses, spins, terms, statuses) bind(c,name="bk_binary_series")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theories(*)
      integer(c_size_t), value :: theory_count
      integer(c_int), value :: options
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: couplings(*)
      real(c_double), intent(in) :: masses(*)
      real(c_double), intent(in) :: spins(*)
      real(c_double), intent(out), optional :: terms(*)
      integer(c_int), intent(out), optional :: statuses(*)
    end function

    integer(c_int) function c_binary_factor(terms, eta, seconds, m, end, count, frequency, &
        factor) bind(c,name="bk_binary_factor")
      import
      real(c_double), intent(in) :: terms(*)
      real(c_double), value :: eta
      real(c_double), value :: seconds
      integer(c_int), value :: m
      real(c_double), value :: end
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: frequency(*)
      real(c_double), intent(out), optional :: factor(*)
    end function

    integer(c_int) function c_binary_largest_length(tables, theory, options, count, masses, &
        spins, length) bind(c,name="bk_binary_largest_length")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theory(*)
      integer(c_int), value :: options
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: masses(*)
      real(c_double), intent(in) :: spins(*)
      real(c_double), intent(out), optional :: length(*)
    end function

    integer(c_int) function c_hole_moments(tables, theory, count, spin, moments) &
        bind(c,name="bk_hole_moments")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theory(*)
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: spin(*)
      real(c_double), intent(out), optional :: moments(*)
    end function

    integer(c_int) function c_hole_moment_series(tables, sector, buffer, capacity, size) &
        bind(c,name="bk_hole_moment_series")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: sector(*)
      real(c_double), intent(out), optional :: buffer(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: size
    end function

    integer(c_int) function c_camera(spacetime, distance, inclination, count, alpha, beta, &
        state) bind(c,name="bk_camera")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: distance
      real(c_double), value :: inclination
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: alpha(*)
      real(c_double), intent(in) :: beta(*)
      real(c_double), intent(out), optional :: state(*)
    end function

    integer(c_int) function c_trace(spacetime, count, state, length, far, disk_inner, &
        disk_outer, tolerance, end, fate) bind(c,name="bk_trace")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: state(*)
      real(c_double), value :: length
      real(c_double), value :: far
      real(c_double), value :: disk_inner
      real(c_double), value :: disk_outer
      real(c_double), value :: tolerance
      real(c_double), intent(out), optional :: end(*)
      integer(c_int), intent(out), optional :: fate(*)
    end function

    integer(c_int) function c_path(spacetime, state, count, affine, tolerance, states) &
        bind(c,name="bk_path")
      import
      type(c_ptr), value :: spacetime
      real(c_double), intent(in) :: state(*)
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: affine(*)
      real(c_double), value :: tolerance
      real(c_double), intent(out), optional :: states(*)
    end function

    integer(c_int) function c_circular_orbits(spacetime, direction, count, r, orbit, flux) &
        bind(c,name="bk_circular_orbits")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: direction
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(out), optional :: orbit(*)
      real(c_double), intent(out), optional :: flux(*)
    end function

    integer(c_int) function c_disk_image(spacetime, distance, inclination, direction, &
        disk_inner, disk_outer, tolerance, count, alpha, beta, radius, redshift, flux, fate) &
        bind(c,name="bk_disk_image")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: distance
      real(c_double), value :: inclination
      integer(c_int), value :: direction
      real(c_double), value :: disk_inner
      real(c_double), value :: disk_outer
      real(c_double), value :: tolerance
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: alpha(*)
      real(c_double), intent(in) :: beta(*)
      real(c_double), intent(out), optional :: radius(*)
      real(c_double), intent(out), optional :: redshift(*)
      real(c_double), intent(out), optional :: flux(*)
      integer(c_int), intent(out), optional :: fate(*)
    end function

    integer(c_int) function c_image_frame(spacetime, direction, given, frame, error, &
        error_size) bind(c,name="bk_image_frame")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: direction
      real(c_double), intent(in) :: given(*)
      real(c_double), intent(out), optional :: frame(*)
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_disk_pixels(spacetime, distance, inclination, direction, &
        disk_inner, disk_outer, tolerance, count, alpha, beta, pixel, fate) &
        bind(c,name="bk_disk_pixels")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: distance
      real(c_double), value :: inclination
      integer(c_int), value :: direction
      real(c_double), value :: disk_inner
      real(c_double), value :: disk_outer
      real(c_double), value :: tolerance
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: alpha(*)
      real(c_double), intent(in) :: beta(*)
      real(c_double), intent(out), optional :: pixel(*)
      integer(c_int), intent(out), optional :: fate(*)
    end function

    integer(c_int) function c_disk_crossing(spacetime, distance, inclination, direction, &
        order, tolerance, count, alpha, beta, crossing, fate) bind(c,name="bk_disk_crossing")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: distance
      real(c_double), value :: inclination
      integer(c_int), value :: direction
      integer(c_int), value :: order
      real(c_double), value :: tolerance
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: alpha(*)
      real(c_double), intent(in) :: beta(*)
      real(c_double), intent(out), optional :: crossing(*)
      integer(c_int), intent(out), optional :: fate(*)
    end function

    integer(c_int) function c_disk_new(spacetime, inclination, direction, inner, outer, &
        tolerance, out, error, error_size) bind(c,name="bk_disk_new")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: inclination
      integer(c_int), value :: direction
      real(c_double), value :: inner
      real(c_double), value :: outer
      real(c_double), value :: tolerance
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_disk_new_first_image(spacetime, inclination, direction, inner, &
        outer, tolerance, out, error, error_size) bind(c,name="bk_disk_new_first_image")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: inclination
      integer(c_int), value :: direction
      real(c_double), value :: inner
      real(c_double), value :: outer
      real(c_double), value :: tolerance
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    subroutine c_disk_free(disk) bind(c,name="bk_disk_free")
      import
      type(c_ptr), value :: disk
    end subroutine

    integer(c_int) function c_disk_radii(disk, r, capacity, size) bind(c,name="bk_disk_radii")
      import
      type(c_ptr), value :: disk
      real(c_double), intent(out), optional :: r(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: size
    end function

    integer(c_int) function c_disk_line(disk, emissivity, limb, bins, edges, photons) &
        bind(c,name="bk_disk_line")
      import
      type(c_ptr), value :: disk
      real(c_double), intent(in), optional :: emissivity(*)
      integer(c_int), value :: limb
      integer(c_size_t), value :: bins
      real(c_double), intent(in) :: edges(*)
      real(c_double), intent(out), optional :: photons(*)
    end function

    integer(c_int) function c_disk_blur(disk, emissivity, limb, bins, edges, emitted, photons) &
        bind(c,name="bk_disk_blur")
      import
      type(c_ptr), value :: disk
      real(c_double), intent(in), optional :: emissivity(*)
      integer(c_int), value :: limb
      integer(c_size_t), value :: bins
      real(c_double), intent(in) :: edges(*)
      real(c_double), intent(in) :: emitted(*)
      real(c_double), intent(out), optional :: photons(*)
    end function

    integer(c_int) function c_disk_reflection(disk, emissivity, angles, cosines, bins, edges, &
        emitted, photons) bind(c,name="bk_disk_reflection")
      import
      type(c_ptr), value :: disk
      real(c_double), intent(in), optional :: emissivity(*)
      integer(c_size_t), value :: angles
      real(c_double), intent(in) :: cosines(*)
      integer(c_size_t), value :: bins
      real(c_double), intent(in) :: edges(*)
      real(c_double), intent(in) :: emitted(*)
      real(c_double), intent(out), optional :: photons(*)
    end function

    integer(c_int) function c_disk_thermal(disk, solar_masses, grams_per_second, kiloparsecs, &
        hardening, limb, bins, edges, photons) bind(c,name="bk_disk_thermal")
      import
      type(c_ptr), value :: disk
      real(c_double), value :: solar_masses
      real(c_double), value :: grams_per_second
      real(c_double), value :: kiloparsecs
      real(c_double), value :: hardening
      integer(c_int), value :: limb
      integer(c_size_t), value :: bins
      real(c_double), intent(in) :: edges(*)
      real(c_double), intent(out), optional :: photons(*)
    end function

    integer(c_int) function c_lamp_post(spacetime, direction, height, photon_index, count, r, &
        emissivity) bind(c,name="bk_lamp_post")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: direction
      real(c_double), value :: height
      real(c_double), value :: photon_index
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(out), optional :: emissivity(*)
    end function

    integer(c_int) function c_lamp_shares(spacetime, direction, height, inner, outer, shares) &
        bind(c,name="bk_lamp_shares")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: direction
      real(c_double), value :: height
      real(c_double), value :: inner
      real(c_double), value :: outer
      real(c_double), intent(out), optional :: shares(*)
    end function

    integer(c_int) function c_quasinormal_modes(tables, theories, zetas, zeta_count, l, m, n, &
        resummed, count, spin, kerr, shift) bind(c,name="bk_quasinormal_modes")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theories(*)
      real(c_double), intent(in) :: zetas(*)
      integer(c_size_t), value :: zeta_count
      integer(c_int), value :: l
      integer(c_int), value :: m
      integer(c_int), value :: n
      integer(c_int), value :: resummed
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: spin(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
    end function

    integer(c_int) function c_quasinormal_samples(tables, theories, theory_count, l, m, n, &
        options, count, couplings, mass, spin, kerr, shift, matrix, statuses) &
        bind(c,name="bk_quasinormal_samples")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theories(*)
      integer(c_size_t), value :: theory_count
      integer(c_int), value :: l
      integer(c_int), value :: m
      integer(c_int), value :: n
      integer(c_int), value :: options
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: couplings(*)
      real(c_double), intent(in) :: mass(*)
      real(c_double), intent(in) :: spin(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
      real(c_double), intent(out), optional :: matrix(*)
      integer(c_int), intent(out), optional :: statuses(*)
    end function

    integer(c_int) function c_quasinormal_series(tables, sector, l, m, n, buffer, capacity, &
        size) bind(c,name="bk_quasinormal_series")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: sector(*)
      integer(c_int), value :: l
      integer(c_int), value :: m
      integer(c_int), value :: n
      real(c_double), intent(out), optional :: buffer(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: size
    end function

    integer(c_int) function c_quasinormal_range(tables, theories, l, m, n, min_spin, max_spin, &
        error, error_size) bind(c,name="bk_quasinormal_range")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theories(*)
      integer(c_int), value :: l
      integer(c_int), value :: m
      integer(c_int), value :: n
      real(c_double), intent(out), optional :: min_spin
      real(c_double), intent(out), optional :: max_spin
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_size_t) function c_strlen(text) bind(c, name="strlen")
      import
      type(c_ptr), value :: text
    end function
  end interface
end module

! A pure procedure may call only pure ones, and a pure function may not fill an array. The C
! functions have no side effects, so these subroutines make their calls, and the module below
! declares them pure.
module beyondkerr_calls
  use beyondkerr_c
  implicit none

contains
  subroutine call_metric(spacetime, count, r, theta, g, dg, ddg, status) &
      bind(c,name="beyondkerr_fortran_metric")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: r(*)
    real(c_double), intent(in) :: theta(*)
    real(c_double), intent(out), optional :: g(*)
    real(c_double), intent(out), optional :: dg(*)
    real(c_double), intent(out), optional :: ddg(*)
    integer(c_int), intent(out) :: status
    status = c_metric(spacetime, count, r, theta, g, dg, ddg)
  end subroutine
  subroutine call_metric_correction(spacetime, count, r, theta, g, dg, ddg, status) &
      bind(c,name="beyondkerr_fortran_metric_correction")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: r(*)
    real(c_double), intent(in) :: theta(*)
    real(c_double), intent(out), optional :: g(*)
    real(c_double), intent(out), optional :: dg(*)
    real(c_double), intent(out), optional :: ddg(*)
    integer(c_int), intent(out) :: status
    status = c_metric_correction(spacetime, count, r, theta, g, dg, ddg)
  end subroutine
  subroutine call_inverse_metric(spacetime, count, r, theta, g, dg, ddg, status) &
      bind(c,name="beyondkerr_fortran_inverse_metric")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: r(*)
    real(c_double), intent(in) :: theta(*)
    real(c_double), intent(out), optional :: g(*)
    real(c_double), intent(out), optional :: dg(*)
    real(c_double), intent(out), optional :: ddg(*)
    integer(c_int), intent(out) :: status
    status = c_inverse_metric(spacetime, count, r, theta, g, dg, ddg)
  end subroutine
  subroutine call_christoffel(spacetime, count, r, theta, gamma, status) &
      bind(c,name="beyondkerr_fortran_christoffel")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: r(*)
    real(c_double), intent(in) :: theta(*)
    real(c_double), intent(out), optional :: gamma(*)
    integer(c_int), intent(out) :: status
    status = c_christoffel(spacetime, count, r, theta, gamma)
  end subroutine
  subroutine call_geodesic_rhs(spacetime, count, state, rate, status) &
      bind(c,name="beyondkerr_fortran_geodesic_rhs")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), intent(out), optional :: rate(*)
    integer(c_int), intent(out) :: status
    status = c_geodesic_rhs(spacetime, count, state, rate)
  end subroutine
  subroutine call_scalar(spacetime, field, count, r, theta, phi, dphi, ddphi, status) &
      bind(c,name="beyondkerr_fortran_scalar")
    type(c_ptr), value :: spacetime
    integer(c_int), value :: field
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: r(*)
    real(c_double), intent(in) :: theta(*)
    real(c_double), intent(out), optional :: phi(*)
    real(c_double), intent(out), optional :: dphi(*)
    real(c_double), intent(out), optional :: ddphi(*)
    integer(c_int), intent(out) :: status
    status = c_scalar(spacetime, field, count, r, theta, phi, dphi, ddphi)
  end subroutine
  subroutine call_deformation(spacetime, count, r, chi, h, dh, ddh, status) &
      bind(c,name="beyondkerr_fortran_deformation")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: r(*)
    real(c_double), intent(in) :: chi(*)
    real(c_double), intent(out), optional :: h(*)
    real(c_double), intent(out), optional :: dh(*)
    real(c_double), intent(out), optional :: ddh(*)
    integer(c_int), intent(out) :: status
    status = c_deformation(spacetime, count, r, chi, h, dh, ddh)
  end subroutine
  subroutine call_chart_metric(spacetime, chart, count, x, g, inverse, dg, status) &
      bind(c,name="beyondkerr_fortran_chart_metric")
    type(c_ptr), value :: spacetime
    integer(c_int), value :: chart
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: g(*)
    real(c_double), intent(out), optional :: inverse(*)
    real(c_double), intent(out), optional :: dg(*)
    integer(c_int), intent(out) :: status
    status = c_chart_metric(spacetime, chart, count, x, g, inverse, dg)
  end subroutine
  subroutine call_chart_christoffel(spacetime, chart, count, x, gamma, status) &
      bind(c,name="beyondkerr_fortran_chart_christoffel")
    type(c_ptr), value :: spacetime
    integer(c_int), value :: chart
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: gamma(*)
    integer(c_int), intent(out) :: status
    status = c_chart_christoffel(spacetime, chart, count, x, gamma)
  end subroutine
  subroutine call_chart_riemann(spacetime, chart, count, x, riemann, status) &
      bind(c,name="beyondkerr_fortran_chart_riemann")
    type(c_ptr), value :: spacetime
    integer(c_int), value :: chart
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: riemann(*)
    integer(c_int), intent(out) :: status
    status = c_chart_riemann(spacetime, chart, count, x, riemann)
  end subroutine
  subroutine call_chart_split(spacetime, chart, count, x, lapse, shift, gamma, curvature, &
      status) bind(c,name="beyondkerr_fortran_chart_split")
    type(c_ptr), value :: spacetime
    integer(c_int), value :: chart
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: lapse(*)
    real(c_double), intent(out), optional :: shift(*)
    real(c_double), intent(out), optional :: gamma(*)
    real(c_double), intent(out), optional :: curvature(*)
    integer(c_int), intent(out) :: status
    status = c_chart_split(spacetime, chart, count, x, lapse, shift, gamma, curvature)
  end subroutine
  subroutine call_chart_scalar(spacetime, chart, field, count, x, phi, dphi, status) &
      bind(c,name="beyondkerr_fortran_chart_scalar")
    type(c_ptr), value :: spacetime
    integer(c_int), value :: chart
    integer(c_int), value :: field
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: phi(*)
    real(c_double), intent(out), optional :: dphi(*)
    integer(c_int), intent(out) :: status
    status = c_chart_scalar(spacetime, chart, field, count, x, phi, dphi)
  end subroutine
  subroutine call_chart_transform(spacetime, from, to, count, x, y, jacobian, status) &
      bind(c,name="beyondkerr_fortran_chart_transform")
    type(c_ptr), value :: spacetime
    integer(c_int), value :: from
    integer(c_int), value :: to
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: y(*)
    real(c_double), intent(out), optional :: jacobian(*)
    integer(c_int), intent(out) :: status
    status = c_chart_transform(spacetime, from, to, count, x, y, jacobian)
  end subroutine
  subroutine call_ergosurface(spacetime, count, theta, kerr, shift, status) &
      bind(c,name="beyondkerr_fortran_ergosurface")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: theta(*)
    real(c_double), intent(out), optional :: kerr(*)
    real(c_double), intent(out), optional :: shift(*)
    integer(c_int), intent(out) :: status
    status = c_ergosurface(spacetime, count, theta, kerr, shift)
  end subroutine
  subroutine call_shadow(spacetime, inclination, count, angle, kerr, shift, status) &
      bind(c,name="beyondkerr_fortran_shadow")
    type(c_ptr), value :: spacetime
    real(c_double), value :: inclination
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: angle(*)
    real(c_double), intent(out), optional :: kerr(*)
    real(c_double), intent(out), optional :: shift(*)
    integer(c_int), intent(out) :: status
    status = c_shadow(spacetime, inclination, count, angle, kerr, shift)
  end subroutine
  subroutine call_epicyclic_frequencies(spacetime, count, omega, kerr, shift, status) &
      bind(c,name="beyondkerr_fortran_epicyclic_frequencies")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: omega(*)
    real(c_double), intent(out), optional :: kerr(*)
    real(c_double), intent(out), optional :: shift(*)
    integer(c_int), intent(out) :: status
    status = c_epicyclic_frequencies(spacetime, count, omega, kerr, shift)
  end subroutine
  subroutine call_orbit_frequencies(spacetime, count, p, e, x, kerr, shift, status) &
      bind(c,name="beyondkerr_fortran_orbit_frequencies")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: p(*)
    real(c_double), intent(in) :: e(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: kerr(*)
    real(c_double), intent(out), optional :: shift(*)
    integer(c_int), intent(out) :: status
    status = c_orbit_frequencies(spacetime, count, p, e, x, kerr, shift)
  end subroutine
  subroutine call_separatrix(spacetime, count, e, x, p, status) &
      bind(c,name="beyondkerr_fortran_separatrix")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: e(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: p(*)
    integer(c_int), intent(out) :: status
    status = c_separatrix(spacetime, count, e, x, p)
  end subroutine
  subroutine call_inspiral_rates(spacetime, secondary_charge, count, p, e, x, shift, status) &
      bind(c,name="beyondkerr_fortran_inspiral_rates")
    type(c_ptr), value :: spacetime
    real(c_double), value :: secondary_charge
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: p(*)
    real(c_double), intent(in) :: e(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: shift(*)
    integer(c_int), intent(out) :: status
    status = c_inspiral_rates(spacetime, secondary_charge, count, p, e, x, shift)
  end subroutine
  subroutine call_inspiral_step(spacetime, secondary_charge, count, p, e, x, rates, fractions, &
      status) bind(c,name="beyondkerr_fortran_inspiral_step")
    type(c_ptr), value :: spacetime
    real(c_double), value :: secondary_charge
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: p(*)
    real(c_double), intent(in) :: e(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out), optional :: rates(*)
    real(c_double), intent(out), optional :: fractions(*)
    integer(c_int), intent(out) :: status
    status = c_inspiral_step(spacetime, secondary_charge, count, p, e, x, rates, fractions)
  end subroutine
  subroutine call_circular_inspiral(spacetime, secondary_charge, count, omega, kerr, shift, &
      status) bind(c,name="beyondkerr_fortran_circular_inspiral")
    type(c_ptr), value :: spacetime
    real(c_double), value :: secondary_charge
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: omega(*)
    real(c_double), intent(out), optional :: kerr(*)
    real(c_double), intent(out), optional :: shift(*)
    integer(c_int), intent(out) :: status
    status = c_circular_inspiral(spacetime, secondary_charge, count, omega, kerr, shift)
  end subroutine
  subroutine call_circular_dephasing(spacetime, secondary_charge, count, start, end, kerr, &
      shift, status) bind(c,name="beyondkerr_fortran_circular_dephasing")
    type(c_ptr), value :: spacetime
    real(c_double), value :: secondary_charge
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: start(*)
    real(c_double), intent(in) :: end(*)
    real(c_double), intent(out), optional :: kerr(*)
    real(c_double), intent(out), optional :: shift(*)
    integer(c_int), intent(out) :: status
    status = c_circular_dephasing(spacetime, secondary_charge, count, start, end, kerr, shift)
  end subroutine
  subroutine call_camera(spacetime, distance, inclination, count, alpha, beta, state, status) &
      bind(c,name="beyondkerr_fortran_camera")
    type(c_ptr), value :: spacetime
    real(c_double), value :: distance
    real(c_double), value :: inclination
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: alpha(*)
    real(c_double), intent(in) :: beta(*)
    real(c_double), intent(out), optional :: state(*)
    integer(c_int), intent(out) :: status
    status = c_camera(spacetime, distance, inclination, count, alpha, beta, state)
  end subroutine
  subroutine call_trace(spacetime, count, state, length, far, disk_inner, disk_outer, &
      tolerance, end, fate, status) bind(c,name="beyondkerr_fortran_trace")
    type(c_ptr), value :: spacetime
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: state(*)
    real(c_double), value :: length
    real(c_double), value :: far
    real(c_double), value :: disk_inner
    real(c_double), value :: disk_outer
    real(c_double), value :: tolerance
    real(c_double), intent(out), optional :: end(*)
    integer(c_int), intent(out), optional :: fate(*)
    integer(c_int), intent(out) :: status
    status = c_trace(spacetime, count, state, length, far, disk_inner, disk_outer, tolerance, &
        end, fate)
  end subroutine
  subroutine call_path(spacetime, state, count, affine, tolerance, states, status) &
      bind(c,name="beyondkerr_fortran_path")
    type(c_ptr), value :: spacetime
    real(c_double), intent(in) :: state(*)
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: affine(*)
    real(c_double), value :: tolerance
    real(c_double), intent(out), optional :: states(*)
    integer(c_int), intent(out) :: status
    status = c_path(spacetime, state, count, affine, tolerance, states)
  end subroutine
  subroutine call_circular_orbits(spacetime, direction, count, r, orbit, flux, status) &
      bind(c,name="beyondkerr_fortran_circular_orbits")
    type(c_ptr), value :: spacetime
    integer(c_int), value :: direction
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: r(*)
    real(c_double), intent(out), optional :: orbit(*)
    real(c_double), intent(out), optional :: flux(*)
    integer(c_int), intent(out) :: status
    status = c_circular_orbits(spacetime, direction, count, r, orbit, flux)
  end subroutine
  subroutine call_disk_image(spacetime, distance, inclination, direction, disk_inner, &
      disk_outer, tolerance, count, alpha, beta, radius, redshift, flux, fate, status) &
      bind(c,name="beyondkerr_fortran_disk_image")
    type(c_ptr), value :: spacetime
    real(c_double), value :: distance
    real(c_double), value :: inclination
    integer(c_int), value :: direction
    real(c_double), value :: disk_inner
    real(c_double), value :: disk_outer
    real(c_double), value :: tolerance
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: alpha(*)
    real(c_double), intent(in) :: beta(*)
    real(c_double), intent(out), optional :: radius(*)
    real(c_double), intent(out), optional :: redshift(*)
    real(c_double), intent(out), optional :: flux(*)
    integer(c_int), intent(out), optional :: fate(*)
    integer(c_int), intent(out) :: status
    status = c_disk_image(spacetime, distance, inclination, direction, disk_inner, disk_outer, &
        tolerance, count, alpha, beta, radius, redshift, flux, fate)
  end subroutine
  subroutine call_disk_pixels(spacetime, distance, inclination, direction, disk_inner, &
      disk_outer, tolerance, count, alpha, beta, pixel, fate, status) &
      bind(c,name="beyondkerr_fortran_disk_pixels")
    type(c_ptr), value :: spacetime
    real(c_double), value :: distance
    real(c_double), value :: inclination
    integer(c_int), value :: direction
    real(c_double), value :: disk_inner
    real(c_double), value :: disk_outer
    real(c_double), value :: tolerance
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: alpha(*)
    real(c_double), intent(in) :: beta(*)
    real(c_double), intent(out), optional :: pixel(*)
    integer(c_int), intent(out), optional :: fate(*)
    integer(c_int), intent(out) :: status
    status = c_disk_pixels(spacetime, distance, inclination, direction, disk_inner, &
        disk_outer, tolerance, count, alpha, beta, pixel, fate)
  end subroutine
  subroutine call_disk_crossing(spacetime, distance, inclination, direction, order, tolerance, &
      count, alpha, beta, crossing, fate, status) bind(c,name="beyondkerr_fortran_disk_crossing")
    type(c_ptr), value :: spacetime
    real(c_double), value :: distance
    real(c_double), value :: inclination
    integer(c_int), value :: direction
    integer(c_int), value :: order
    real(c_double), value :: tolerance
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: alpha(*)
    real(c_double), intent(in) :: beta(*)
    real(c_double), intent(out), optional :: crossing(*)
    integer(c_int), intent(out), optional :: fate(*)
    integer(c_int), intent(out) :: status
    status = c_disk_crossing(spacetime, distance, inclination, direction, order, tolerance, &
        count, alpha, beta, crossing, fate)
  end subroutine
  subroutine call_lamp_post(spacetime, direction, height, photon_index, count, r, emissivity, &
      status) bind(c,name="beyondkerr_fortran_lamp_post")
    type(c_ptr), value :: spacetime
    integer(c_int), value :: direction
    real(c_double), value :: height
    real(c_double), value :: photon_index
    integer(c_size_t), value :: count
    real(c_double), intent(in) :: r(*)
    real(c_double), intent(out), optional :: emissivity(*)
    integer(c_int), intent(out) :: status
    status = c_lamp_post(spacetime, direction, height, photon_index, count, r, emissivity)
  end subroutine
end module

module beyondkerr
  use beyondkerr_calls
  implicit none
  private

  integer, parameter, public :: BK_OK = 0
  integer, parameter, public :: BK_WARNING_INSIDE_HORIZON = 1
  integer, parameter, public :: BK_WARNING_LARGE_COUPLING = 2
  integer, parameter, public :: BK_WARNING_LARGE_SHIFT = 3
  integer, parameter, public :: BK_WARNING_STEP_LIMIT = 4
  integer, parameter, public :: BK_ERROR_ARGUMENT = -1
  integer, parameter, public :: BK_ERROR_POINT = -2
  integer, parameter, public :: BK_ERROR_SPIN = -3
  integer, parameter, public :: BK_ERROR_NAME = -4
  integer, parameter, public :: BK_ERROR_FILE = -5
  integer, parameter, public :: BK_ERROR_TABLE = -6
  integer, parameter, public :: BK_ERROR_MEMORY = -7
  integer, parameter, public :: BK_ERROR_UNBOUND_ORBIT = -8
  integer, parameter, public :: BK_ERROR_PLUNGING_ORBIT = -9
  integer, parameter, public :: BK_ERROR_NO_REAL_SCALAR = -10
  integer, parameter, public :: BK_ERROR_UNSUPPORTED = -11
  integer, parameter, public :: BK_ERROR_INTERNAL = -12
  integer, parameter, public :: BK_ERROR_NO_SLICING = -13
  integer, parameter, public :: BK_ERROR_NO_HOLE = -14
  integer, parameter, public :: BK_FORM_PUBLISHED = 0
  integer, parameter, public :: BK_FORM_UNIFORM = 1
  integer, parameter, public :: BK_SCALAR_SGB = 0
  integer, parameter, public :: BK_SCALAR_DCS = 1
  integer, parameter, public :: BK_CHART_BOYER_LINDQUIST = 0
  integer, parameter, public :: BK_CHART_KERR_SCHILD = 1
  integer, parameter, public :: BK_CHART_CARTESIAN = 2
  integer, parameter, public :: BK_FATE_RUNNING = 0
  integer, parameter, public :: BK_FATE_HORIZON = 1
  integer, parameter, public :: BK_FATE_ESCAPED = 2
  integer, parameter, public :: BK_FATE_DISK = 3
  integer, parameter, public :: BK_MODES_RESUMMED = 1
  integer, parameter, public :: BK_MODES_CONTINUOUS = 2
  integer, parameter, public :: BK_MODES_LENGTHS = 4
  integer, parameter, public :: BK_BINARY_SECOND_IS_STAR = 1
  integer, parameter, public :: BK_LIMB_ISOTROPIC = 0
  integer, parameter, public :: BK_LIMB_DARKENED = 1
  ! Tables that were never loaded are the built-in ones.
  type, public :: bk_tables
    type(c_ptr) :: handle = c_null_ptr
  end type

  type, public :: bk_spacetime
    type(c_ptr) :: handle = c_null_ptr
  end type

  type, public :: bk_disk
    type(c_ptr) :: handle = c_null_ptr
  end type

  public :: bk_spacetime_to_integer, bk_spacetime_from_integer
  public :: bk_version
  public :: bk_status_text
  public :: bk_tables_load
  public :: bk_tables_load_memory
  public :: bk_tables_merge
  public :: bk_tables_with_scalar_mass
  public :: bk_tables_free
  public :: bk_theory_name
  public :: bk_family_name
  public :: bk_coupling_range
  public :: bk_theory_text
  public :: bk_theory_range
  public :: bk_zeta_from_length
  public :: bk_length_factor
  public :: bk_convention_name
  public :: bk_spacetime_new
  public :: bk_spacetime_new_within
  public :: bk_spin_range
  public :: bk_spacetime_pack
  public :: bk_spacetime_free
  public :: bk_spacetime_resummed
  public :: bk_spacetime_with_strong_field
  public :: bk_instruction_set
  public :: bk_spacetime_with_instruction_set
  public :: bk_property
  public :: bk_property_name
  public :: bk_metric, bk_metric_at
  public :: bk_metric_correction, bk_metric_correction_at
  public :: bk_inverse_metric, bk_inverse_metric_at
  public :: bk_christoffel, bk_christoffel_at
  public :: bk_geodesic_rhs, bk_geodesic_rhs_at
  public :: bk_scalar, bk_scalar_at
  public :: bk_deformation, bk_deformation_at
  public :: bk_chart_metric, bk_chart_metric_at
  public :: bk_chart_christoffel, bk_chart_christoffel_at
  public :: bk_chart_riemann, bk_chart_riemann_at
  public :: bk_chart_split, bk_chart_split_at
  public :: bk_chart_scalar, bk_chart_scalar_at
  public :: bk_chart_transform, bk_chart_transform_at
  public :: bk_observable
  public :: bk_exact_observable
  public :: bk_observable_name
  public :: bk_ergosurface, bk_ergosurface_at
  public :: bk_shadow, bk_shadow_at
  public :: bk_epicyclic_frequencies, bk_epicyclic_frequencies_at
  public :: bk_orbit_frequencies, bk_orbit_frequencies_at
  public :: bk_separatrix, bk_separatrix_at
  public :: bk_multipole
  public :: bk_inspiral_rates, bk_inspiral_rates_at
  public :: bk_inspiral_step, bk_inspiral_step_at
  public :: bk_circular_inspiral, bk_circular_inspiral_at
  public :: bk_circular_dephasing, bk_circular_dephasing_at
  public :: bk_binary_phase
  public :: bk_binary_series
  public :: bk_binary_factor
  public :: bk_binary_largest_length
  public :: bk_hole_moments
  public :: bk_hole_moment_series
  public :: bk_camera, bk_camera_at
  public :: bk_trace, bk_trace_at
  public :: bk_path, bk_path_at
  public :: bk_circular_orbits, bk_circular_orbits_at
  public :: bk_disk_image, bk_disk_image_at
  public :: bk_image_frame
  public :: bk_disk_pixels, bk_disk_pixels_at
  public :: bk_disk_crossing, bk_disk_crossing_at
  public :: bk_disk_new
  public :: bk_disk_new_first_image
  public :: bk_disk_free
  public :: bk_disk_radii
  public :: bk_disk_line
  public :: bk_disk_blur
  public :: bk_disk_reflection
  public :: bk_disk_thermal
  public :: bk_lamp_post, bk_lamp_post_at
  public :: bk_lamp_shares
  public :: bk_quasinormal_modes
  public :: bk_quasinormal_samples
  public :: bk_quasinormal_series
  public :: bk_quasinormal_range
  interface bk_spacetime_new
    module procedure spacetime_new_one, spacetime_new_many
  end interface
  interface bk_spacetime_new_within
    module procedure spacetime_new_within_one, spacetime_new_within_many
  end interface
  interface bk_spin_range
    module procedure spin_range_one, spin_range_many
  end interface
  interface bk_metric
    module procedure metric_one, metric_many
  end interface
  interface bk_metric_correction
    module procedure metric_correction_one, metric_correction_many
  end interface
  interface bk_inverse_metric
    module procedure inverse_metric_one, inverse_metric_many
  end interface
  interface bk_christoffel
    module procedure christoffel_one, christoffel_many
  end interface
  interface bk_geodesic_rhs
    module procedure geodesic_rhs_one, geodesic_rhs_many
  end interface
  interface bk_scalar
    module procedure scalar_one, scalar_many
  end interface
  interface bk_deformation
    module procedure deformation_one, deformation_many
  end interface
  interface bk_chart_metric
    module procedure chart_metric_one, chart_metric_many
  end interface
  interface bk_chart_christoffel
    module procedure chart_christoffel_one, chart_christoffel_many
  end interface
  interface bk_chart_riemann
    module procedure chart_riemann_one, chart_riemann_many
  end interface
  interface bk_chart_split
    module procedure chart_split_one, chart_split_many
  end interface
  interface bk_chart_scalar
    module procedure chart_scalar_one, chart_scalar_many
  end interface
  interface bk_chart_transform
    module procedure chart_transform_one, chart_transform_many
  end interface
  interface bk_ergosurface
    module procedure ergosurface_one, ergosurface_many
  end interface
  interface bk_shadow
    module procedure shadow_one, shadow_many
  end interface
  interface bk_epicyclic_frequencies
    module procedure epicyclic_frequencies_one, epicyclic_frequencies_many
  end interface
  interface bk_orbit_frequencies
    module procedure orbit_frequencies_one, orbit_frequencies_many
  end interface
  interface bk_separatrix
    module procedure separatrix_one, separatrix_many
  end interface
  interface bk_inspiral_rates
    module procedure inspiral_rates_one, inspiral_rates_many
  end interface
  interface bk_inspiral_step
    module procedure inspiral_step_one, inspiral_step_many
  end interface
  interface bk_circular_inspiral
    module procedure circular_inspiral_one, circular_inspiral_many
  end interface
  interface bk_circular_dephasing
    module procedure circular_dephasing_one, circular_dephasing_many
  end interface
  interface bk_binary_phase
    module procedure binary_phase_one, binary_phase_many
  end interface
  interface bk_binary_series
    module procedure binary_series_one, binary_series_many
  end interface
  interface bk_binary_factor
    module procedure binary_factor_one, binary_factor_many
  end interface
  interface bk_binary_largest_length
    module procedure binary_largest_length_one, binary_largest_length_many
  end interface
  interface bk_hole_moments
    module procedure hole_moments_one, hole_moments_many
  end interface
  interface bk_camera
    module procedure camera_one, camera_many
  end interface
  interface bk_trace
    module procedure trace_one, trace_many
  end interface
  interface bk_path
    module procedure path_one, path_many
  end interface
  interface bk_circular_orbits
    module procedure circular_orbits_one, circular_orbits_many
  end interface
  interface bk_disk_image
    module procedure disk_image_one, disk_image_many
  end interface
  interface bk_disk_pixels
    module procedure disk_pixels_one, disk_pixels_many
  end interface
  interface bk_disk_crossing
    module procedure disk_crossing_one, disk_crossing_many
  end interface
  interface bk_lamp_post
    module procedure lamp_post_one, lamp_post_many
  end interface
  interface bk_quasinormal_modes
    module procedure quasinormal_modes_one, quasinormal_modes_many
  end interface
  interface bk_quasinormal_samples
    module procedure quasinormal_samples_one, quasinormal_samples_many
  end interface
  interface
    pure subroutine pure_metric(spacetime, count, r, theta, g, dg, ddg, status) &
        bind(c,name="beyondkerr_fortran_metric")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: g(*)
      real(c_double), intent(out), optional :: dg(*)
      real(c_double), intent(out), optional :: ddg(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_metric_correction(spacetime, count, r, theta, g, dg, ddg, status) &
        bind(c,name="beyondkerr_fortran_metric_correction")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: g(*)
      real(c_double), intent(out), optional :: dg(*)
      real(c_double), intent(out), optional :: ddg(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_inverse_metric(spacetime, count, r, theta, g, dg, ddg, status) &
        bind(c,name="beyondkerr_fortran_inverse_metric")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: g(*)
      real(c_double), intent(out), optional :: dg(*)
      real(c_double), intent(out), optional :: ddg(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_christoffel(spacetime, count, r, theta, gamma, status) &
        bind(c,name="beyondkerr_fortran_christoffel")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: gamma(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_geodesic_rhs(spacetime, count, state, rate, status) &
        bind(c,name="beyondkerr_fortran_geodesic_rhs")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: state(*)
      real(c_double), intent(out), optional :: rate(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_scalar(spacetime, field, count, r, theta, phi, dphi, ddphi, status) &
        bind(c,name="beyondkerr_fortran_scalar")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: field
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: phi(*)
      real(c_double), intent(out), optional :: dphi(*)
      real(c_double), intent(out), optional :: ddphi(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_deformation(spacetime, count, r, chi, h, dh, ddh, status) &
        bind(c,name="beyondkerr_fortran_deformation")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(in) :: chi(*)
      real(c_double), intent(out), optional :: h(*)
      real(c_double), intent(out), optional :: dh(*)
      real(c_double), intent(out), optional :: ddh(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_chart_metric(spacetime, chart, count, x, g, inverse, dg, status) &
        bind(c,name="beyondkerr_fortran_chart_metric")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: g(*)
      real(c_double), intent(out), optional :: inverse(*)
      real(c_double), intent(out), optional :: dg(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_chart_christoffel(spacetime, chart, count, x, gamma, status) &
        bind(c,name="beyondkerr_fortran_chart_christoffel")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: gamma(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_chart_riemann(spacetime, chart, count, x, riemann, status) &
        bind(c,name="beyondkerr_fortran_chart_riemann")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: riemann(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_chart_split(spacetime, chart, count, x, lapse, shift, gamma, &
        curvature, status) bind(c,name="beyondkerr_fortran_chart_split")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: lapse(*)
      real(c_double), intent(out), optional :: shift(*)
      real(c_double), intent(out), optional :: gamma(*)
      real(c_double), intent(out), optional :: curvature(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_chart_scalar(spacetime, chart, field, count, x, phi, dphi, status) &
        bind(c,name="beyondkerr_fortran_chart_scalar")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: chart
      integer(c_int), value :: field
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: phi(*)
      real(c_double), intent(out), optional :: dphi(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_chart_transform(spacetime, from, to, count, x, y, jacobian, status) &
        bind(c,name="beyondkerr_fortran_chart_transform")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: from
      integer(c_int), value :: to
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: y(*)
      real(c_double), intent(out), optional :: jacobian(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_ergosurface(spacetime, count, theta, kerr, shift, status) &
        bind(c,name="beyondkerr_fortran_ergosurface")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_shadow(spacetime, inclination, count, angle, kerr, shift, status) &
        bind(c,name="beyondkerr_fortran_shadow")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: inclination
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: angle(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_epicyclic_frequencies(spacetime, count, omega, kerr, shift, status) &
        bind(c,name="beyondkerr_fortran_epicyclic_frequencies")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: omega(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_orbit_frequencies(spacetime, count, p, e, x, kerr, shift, status) &
        bind(c,name="beyondkerr_fortran_orbit_frequencies")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(in) :: e(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_separatrix(spacetime, count, e, x, p, status) &
        bind(c,name="beyondkerr_fortran_separatrix")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: e(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: p(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_inspiral_rates(spacetime, secondary_charge, count, p, e, x, shift, &
        status) bind(c,name="beyondkerr_fortran_inspiral_rates")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: secondary_charge
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(in) :: e(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: shift(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_inspiral_step(spacetime, secondary_charge, count, p, e, x, rates, &
        fractions, status) bind(c,name="beyondkerr_fortran_inspiral_step")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: secondary_charge
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(in) :: e(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out), optional :: rates(*)
      real(c_double), intent(out), optional :: fractions(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_circular_inspiral(spacetime, secondary_charge, count, omega, kerr, &
        shift, status) bind(c,name="beyondkerr_fortran_circular_inspiral")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: secondary_charge
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: omega(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_circular_dephasing(spacetime, secondary_charge, count, start, end, &
        kerr, shift, status) bind(c,name="beyondkerr_fortran_circular_dephasing")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: secondary_charge
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: start(*)
      real(c_double), intent(in) :: end(*)
      real(c_double), intent(out), optional :: kerr(*)
      real(c_double), intent(out), optional :: shift(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_camera(spacetime, distance, inclination, count, alpha, beta, state, &
        status) bind(c,name="beyondkerr_fortran_camera")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: distance
      real(c_double), value :: inclination
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: alpha(*)
      real(c_double), intent(in) :: beta(*)
      real(c_double), intent(out), optional :: state(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_trace(spacetime, count, state, length, far, disk_inner, disk_outer, &
        tolerance, end, fate, status) bind(c,name="beyondkerr_fortran_trace")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: state(*)
      real(c_double), value :: length
      real(c_double), value :: far
      real(c_double), value :: disk_inner
      real(c_double), value :: disk_outer
      real(c_double), value :: tolerance
      real(c_double), intent(out), optional :: end(*)
      integer(c_int), intent(out), optional :: fate(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_path(spacetime, state, count, affine, tolerance, states, status) &
        bind(c,name="beyondkerr_fortran_path")
      import
      type(c_ptr), value :: spacetime
      real(c_double), intent(in) :: state(*)
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: affine(*)
      real(c_double), value :: tolerance
      real(c_double), intent(out), optional :: states(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_circular_orbits(spacetime, direction, count, r, orbit, flux, status) &
        bind(c,name="beyondkerr_fortran_circular_orbits")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: direction
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(out), optional :: orbit(*)
      real(c_double), intent(out), optional :: flux(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_disk_image(spacetime, distance, inclination, direction, disk_inner, &
        disk_outer, tolerance, count, alpha, beta, radius, redshift, flux, fate, status) &
        bind(c,name="beyondkerr_fortran_disk_image")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: distance
      real(c_double), value :: inclination
      integer(c_int), value :: direction
      real(c_double), value :: disk_inner
      real(c_double), value :: disk_outer
      real(c_double), value :: tolerance
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: alpha(*)
      real(c_double), intent(in) :: beta(*)
      real(c_double), intent(out), optional :: radius(*)
      real(c_double), intent(out), optional :: redshift(*)
      real(c_double), intent(out), optional :: flux(*)
      integer(c_int), intent(out), optional :: fate(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_disk_pixels(spacetime, distance, inclination, direction, disk_inner, &
        disk_outer, tolerance, count, alpha, beta, pixel, fate, status) &
        bind(c,name="beyondkerr_fortran_disk_pixels")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: distance
      real(c_double), value :: inclination
      integer(c_int), value :: direction
      real(c_double), value :: disk_inner
      real(c_double), value :: disk_outer
      real(c_double), value :: tolerance
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: alpha(*)
      real(c_double), intent(in) :: beta(*)
      real(c_double), intent(out), optional :: pixel(*)
      integer(c_int), intent(out), optional :: fate(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_disk_crossing(spacetime, distance, inclination, direction, order, &
        tolerance, count, alpha, beta, crossing, fate, status) &
        bind(c,name="beyondkerr_fortran_disk_crossing")
      import
      type(c_ptr), value :: spacetime
      real(c_double), value :: distance
      real(c_double), value :: inclination
      integer(c_int), value :: direction
      integer(c_int), value :: order
      real(c_double), value :: tolerance
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: alpha(*)
      real(c_double), intent(in) :: beta(*)
      real(c_double), intent(out), optional :: crossing(*)
      integer(c_int), intent(out), optional :: fate(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine pure_lamp_post(spacetime, direction, height, photon_index, count, r, &
        emissivity, status) bind(c,name="beyondkerr_fortran_lamp_post")
      import
      type(c_ptr), value :: spacetime
      integer(c_int), value :: direction
      real(c_double), value :: height
      real(c_double), value :: photon_index
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*)
      real(c_double), intent(out), optional :: emissivity(*)
      integer(c_int), intent(out) :: status
    end subroutine
  end interface

  integer(c_size_t), parameter :: sentence_size = 4096

contains

  pure function terminated(text)
    character(len=*), intent(in) :: text
    character(kind=c_char, len=len_trim(text) + 1) :: terminated
    terminated = trim(text) // c_null_char
  end function

  ! A null pointer gives an empty string.
  subroutine copy_string(address, text)
    type(c_ptr), intent(in) :: address
    character(len=:), allocatable, intent(out) :: text
    character(kind=c_char), pointer :: letters(:)
    integer :: i
    text = ''
    if (.not. c_associated(address)) return
    call c_f_pointer(address, letters, [c_strlen(address)])
    do i = 1, size(letters)
      text = text // letters(i)
    end do
  end subroutine

  subroutine copy_sentence(sentence, error)
    character(kind=c_char, len=*), intent(in) :: sentence
    character(len=*), intent(out), optional :: error
    if (present(error)) error = sentence(:index(sentence, c_null_char) - 1)
  end subroutine

  ! A handle as a number, which may stand in a COMMON block or an array of parameters.
  pure integer(c_int64_t) function bk_spacetime_to_integer(spacetime) result(number)
    type(bk_spacetime), intent(in) :: spacetime
    number = transfer(spacetime%handle, 0_c_intptr_t)
  end function

  pure type(bk_spacetime) function bk_spacetime_from_integer(number) result(spacetime)
    integer(c_int64_t), intent(in) :: number
    spacetime%handle = transfer(int(number, c_intptr_t), c_null_ptr)
  end function

  type(c_ptr) function handle_of(tables)
    type(bk_tables), intent(in), optional :: tables
    handle_of = c_null_ptr
    if (present(tables)) handle_of = tables%handle
  end function

  ! These size their own results.
  integer function bk_spacetime_pack(spacetime, buffer) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), allocatable, intent(out) :: buffer(:)
    integer(c_size_t) :: length
    status = c_spacetime_pack(spacetime%handle, capacity=0_c_size_t, size=length)
    allocate (buffer(length))
    if (status == BK_OK) status = c_spacetime_pack(spacetime%handle, buffer, length)
  end function

  integer function bk_quasinormal_series(sector, l, m, n, buffer, tables) result(status)
    character(len=*), intent(in) :: sector
    integer, intent(in) :: l, m, n
    real(c_double), allocatable, intent(out) :: buffer(:)
    type(bk_tables), intent(in), optional :: tables
    integer(c_size_t) :: length
    integer(c_int) :: mode(3)
    mode = int([l, m, n], c_int)
    status = c_quasinormal_series(handle_of(tables), terminated(sector), mode(1), mode(2), &
        mode(3), capacity=0_c_size_t, size=length)
    allocate (buffer(length))
    if (status == BK_OK) status = c_quasinormal_series(handle_of(tables), terminated(sector), &
        mode(1), mode(2), mode(3), buffer, length)
  end function

  integer function bk_hole_moment_series(sector, buffer, tables) result(status)
    character(len=*), intent(in) :: sector
    real(c_double), allocatable, intent(out) :: buffer(:)
    type(bk_tables), intent(in), optional :: tables
    integer(c_size_t) :: length
    status = c_hole_moment_series(handle_of(tables), terminated(sector), capacity=0_c_size_t, &
        size=length)
    allocate (buffer(length))
    if (status == BK_OK) status = c_hole_moment_series(handle_of(tables), terminated(sector), &
        buffer, length)
  end function

  integer function bk_disk_radii(disk, r) result(status)
    type(bk_disk), intent(in) :: disk
    real(c_double), allocatable, intent(out) :: r(:)
    integer(c_size_t) :: length
    status = c_disk_radii(disk%handle, capacity=0_c_size_t, size=length)
    allocate (r(length))
    if (status == BK_OK) status = c_disk_radii(disk%handle, r, length)
  end function

  ! A spectrum has one edge more than it has bins. Without an emissivity, it takes Page and Thorne's.
  integer function spectrum_status(disk, edges, photons, emissivity) result(status)
    type(bk_disk), intent(in) :: disk
    real(c_double), intent(in) :: edges(:), photons(:)
    real(c_double), intent(in), optional :: emissivity(:)
    integer(c_size_t) :: length
    status = c_disk_radii(disk%handle, capacity=0_c_size_t, size=length)
    if (size(edges) /= size(photons) + 1) status = BK_ERROR_ARGUMENT
    if (present(emissivity)) then
      if (size(emissivity, kind=c_size_t) /= length) status = BK_ERROR_ARGUMENT
    end if
  end function
  integer function bk_disk_line(disk, emissivity, limb, edges, photons) result(status)
    type(bk_disk), intent(in) :: disk
    real(c_double), intent(in), optional, contiguous :: emissivity(:)
    integer, intent(in) :: limb
    real(c_double), intent(in) :: edges(:)
    real(c_double), intent(inout), contiguous :: photons(:)
    status = spectrum_status(disk, edges, photons, emissivity)
    if (status == BK_OK) status = c_disk_line(disk%handle, emissivity, int(limb, c_int), &
        size(photons, kind=c_size_t), edges, photons)
  end function
  integer function bk_disk_blur(disk, emissivity, limb, edges, emitted, photons) result(status)
    type(bk_disk), intent(in) :: disk
    real(c_double), intent(in), optional, contiguous :: emissivity(:)
    integer, intent(in) :: limb
    real(c_double), intent(in) :: emitted(:), edges(:)
    real(c_double), intent(inout), contiguous :: photons(:)
    status = spectrum_status(disk, edges, photons, emissivity)
    if (size(emitted) /= size(photons)) status = BK_ERROR_ARGUMENT
    if (status == BK_OK) status = c_disk_blur(disk%handle, emissivity, int(limb, c_int), &
        size(photons, kind=c_size_t), edges, emitted, photons)
  end function
  integer function bk_disk_reflection(disk, emissivity, cosines, edges, emitted, photons) &
      result(status)
    type(bk_disk), intent(in) :: disk
    real(c_double), intent(in), optional, contiguous :: emissivity(:)
    real(c_double), intent(in) :: cosines(:), edges(:), emitted(:, :)
    real(c_double), intent(inout), contiguous :: photons(:)
    status = spectrum_status(disk, edges, photons, emissivity)
    if (any(shape(emitted) /= [size(photons), size(cosines)])) status = BK_ERROR_ARGUMENT
    if (status == BK_OK) status = c_disk_reflection(disk%handle, emissivity, size(cosines, &
        kind=c_size_t), cosines, size(photons, kind=c_size_t), edges, emitted, photons)
  end function

  integer function bk_disk_thermal(disk, solar_masses, grams_per_second, kiloparsecs, &
      hardening, limb, edges, photons) result(status)
    type(bk_disk), intent(in) :: disk
    real(c_double), intent(in) :: solar_masses, grams_per_second, kiloparsecs, hardening, edges(:)
    integer, intent(in) :: limb
    real(c_double), intent(inout), contiguous :: photons(:)
    status = spectrum_status(disk, edges, photons)
    if (status == BK_OK) status = c_disk_thermal(disk%handle, solar_masses, grams_per_second, &
        kiloparsecs, hardening, int(limb, c_int), size(photons, kind=c_size_t), edges, photons)
  end function
  function bk_version() result(text)
    character(len=:), allocatable :: text
    call copy_string(c_version(), text)
  end function
  function bk_status_text(status) result(text)
    integer, intent(in) :: status
    character(len=:), allocatable :: text
    call copy_string(c_status_text(int(status, c_int)), text)
  end function
  integer function bk_tables_load(path, tables, error) result(status)
    character(len=*), intent(in) :: path
    type(bk_tables), intent(out) :: tables
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_tables_load(terminated(path), tables%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function bk_tables_load_memory(text, tables, error) result(status)
    character(len=*), intent(in) :: text
    type(bk_tables), intent(out) :: tables
    character(len=*), intent(out), optional :: error
    integer(c_size_t) :: n_size
    character(kind=c_char, len=sentence_size) :: sentence
    n_size = len(text, c_size_t)
    status = c_tables_load_memory(text, n_size, tables%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function bk_tables_merge(first, second, tables, error) result(status)
    type(bk_tables), intent(in) :: first
    type(bk_tables), intent(in) :: second
    type(bk_tables), intent(out) :: tables
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_tables_merge(first%handle, second%handle, tables%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function bk_tables_with_scalar_mass(scalar_mass, copy, error, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    real(c_double), intent(in) :: scalar_mass
    type(bk_tables), intent(out) :: copy
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_tables_with_scalar_mass(handle_of(tables), scalar_mass, copy%handle, sentence, &
        sentence_size)
    call copy_sentence(sentence, error)
  end function
  subroutine bk_tables_free(tables)
    type(bk_tables), intent(inout) :: tables
    call c_tables_free(tables%handle)
    tables%handle = c_null_ptr
  end subroutine
  function bk_theory_name(index, tables) result(text)
    type(bk_tables), intent(in), optional :: tables
    integer, intent(in) :: index
    character(len=:), allocatable :: text
    call copy_string(c_theory_name(handle_of(tables), index - 1_c_size_t), text)
  end function
  function bk_family_name(index, tables) result(text)
    type(bk_tables), intent(in), optional :: tables
    integer, intent(in) :: index
    character(len=:), allocatable :: text
    call copy_string(c_family_name(handle_of(tables), index - 1_c_size_t), text)
  end function
  integer function bk_coupling_range(family, spin, low, high, error, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: family
    real(c_double), intent(in) :: spin
    real(c_double), intent(out), optional :: low
    real(c_double), intent(out), optional :: high
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_coupling_range(handle_of(tables), terminated(family), spin, low, high, &
        sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  function bk_theory_text(theory, key, tables) result(text)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theory
    character(len=*), intent(in) :: key
    character(len=:), allocatable :: text
    call copy_string(c_theory_text(handle_of(tables), terminated(theory), terminated(key)), text)
  end function
  integer function bk_theory_range(theory, max_spin, accuracy, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theory
    real(c_double), intent(out), optional :: max_spin
    real(c_double), intent(out), optional :: accuracy
    status = c_theory_range(handle_of(tables), terminated(theory), max_spin, accuracy)
  end function
  integer function bk_zeta_from_length(theory, length, mass, zeta, error, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theory
    real(c_double), intent(in) :: length
    real(c_double), intent(in) :: mass
    real(c_double), intent(out), optional :: zeta
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_zeta_from_length(handle_of(tables), terminated(theory), length, mass, zeta, &
        sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function bk_length_factor(theory, convention, factor, error) result(status)
    character(len=*), intent(in) :: theory
    character(len=*), intent(in) :: convention
    real(c_double), intent(out), optional :: factor
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_length_factor(terminated(theory), terminated(convention), factor, sentence, &
        sentence_size)
    call copy_sentence(sentence, error)
  end function
  function bk_convention_name(index) result(text)
    integer, intent(in) :: index
    character(len=:), allocatable :: text
    call copy_string(c_convention_name(index - 1_c_size_t), text)
  end function
  integer function spacetime_new_one(theories, zeta, mass, spin, form, spacetime, error, &
      tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zeta
    real(c_double), intent(in) :: mass
    real(c_double), intent(in) :: spin
    integer, intent(in) :: form
    type(bk_spacetime), intent(out) :: spacetime
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_spacetime_new(handle_of(tables), terminated(theories), [zeta], 1_c_size_t, &
        mass, spin, int(form, c_int), spacetime%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function

  integer function spacetime_new_many(theories, zetas, mass, spin, form, spacetime, error, &
      tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zetas(:)
    real(c_double), intent(in) :: mass
    real(c_double), intent(in) :: spin
    integer, intent(in) :: form
    type(bk_spacetime), intent(out) :: spacetime
    character(len=*), intent(out), optional :: error
    integer(c_size_t) :: n_count
    character(kind=c_char, len=sentence_size) :: sentence
    n_count = size(zetas, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(zetas, c_size_t) /= [integer(c_size_t) :: n_count])) return
    status = c_spacetime_new(handle_of(tables), terminated(theories), zetas, n_count, mass, &
        spin, int(form, c_int), spacetime%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function spacetime_new_within_one(theories, zeta, mass, spin, form, tolerance, &
      spacetime, error, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zeta
    real(c_double), intent(in) :: mass
    real(c_double), intent(in) :: spin
    integer, intent(in) :: form
    real(c_double), intent(in) :: tolerance
    type(bk_spacetime), intent(out) :: spacetime
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_spacetime_new_within(handle_of(tables), terminated(theories), [zeta], &
        1_c_size_t, mass, spin, int(form, c_int), tolerance, spacetime%handle, sentence, &
        sentence_size)
    call copy_sentence(sentence, error)
  end function

  integer function spacetime_new_within_many(theories, zetas, mass, spin, form, tolerance, &
      spacetime, error, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zetas(:)
    real(c_double), intent(in) :: mass
    real(c_double), intent(in) :: spin
    integer, intent(in) :: form
    real(c_double), intent(in) :: tolerance
    type(bk_spacetime), intent(out) :: spacetime
    character(len=*), intent(out), optional :: error
    integer(c_size_t) :: n_count
    character(kind=c_char, len=sentence_size) :: sentence
    n_count = size(zetas, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(zetas, c_size_t) /= [integer(c_size_t) :: n_count])) return
    status = c_spacetime_new_within(handle_of(tables), terminated(theories), zetas, n_count, &
        mass, spin, int(form, c_int), tolerance, spacetime%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function spin_range_one(theories, zeta, max_spin, error, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zeta
    real(c_double), intent(out), optional :: max_spin
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_spin_range(handle_of(tables), terminated(theories), [zeta], 1_c_size_t, &
        max_spin, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function

  integer function spin_range_many(theories, zetas, max_spin, error, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zetas(:)
    real(c_double), intent(out), optional :: max_spin
    character(len=*), intent(out), optional :: error
    integer(c_size_t) :: n_count
    character(kind=c_char, len=sentence_size) :: sentence
    n_count = size(zetas, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(zetas, c_size_t) /= [integer(c_size_t) :: n_count])) return
    status = c_spin_range(handle_of(tables), terminated(theories), zetas, n_count, max_spin, &
        sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  subroutine bk_spacetime_free(spacetime)
    type(bk_spacetime), intent(inout) :: spacetime
    call c_spacetime_free(spacetime%handle)
    spacetime%handle = c_null_ptr
  end subroutine
  integer function bk_spacetime_resummed(spacetime, copy, error) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    type(bk_spacetime), intent(out) :: copy
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_spacetime_resummed(spacetime%handle, copy%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function bk_spacetime_with_strong_field(spacetime, copy, error) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    type(bk_spacetime), intent(out) :: copy
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_spacetime_with_strong_field(spacetime%handle, copy%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  function bk_instruction_set(spacetime) result(text)
    type(bk_spacetime), intent(in) :: spacetime
    character(len=:), allocatable :: text
    call copy_string(c_instruction_set(spacetime%handle), text)
  end function
  integer function bk_spacetime_with_instruction_set(spacetime, name, copy, error) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    character(len=*), intent(in) :: name
    type(bk_spacetime), intent(out) :: copy
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_spacetime_with_instruction_set(spacetime%handle, terminated(name), copy%handle, &
        sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function bk_property(spacetime, name, value) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    character(len=*), intent(in) :: name
    real(c_double), intent(out), optional :: value
    status = c_property(spacetime%handle, terminated(name), value)
  end function
  function bk_property_name(index) result(text)
    integer, intent(in) :: index
    character(len=:), allocatable :: text
    call copy_string(c_property_name(index - 1_c_size_t), text)
  end function
  integer function metric_one(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: g(5)
    real(c_double), intent(out), optional :: dg(5, 2)
    real(c_double), intent(out), optional :: ddg(5, 3)
    status = c_metric(spacetime%handle, 1_c_size_t, [r], [theta], g, dg, ddg)
  end function

  integer function metric_many(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: theta(:)
    real(c_double), intent(out), optional, contiguous :: g(:, :)
    real(c_double), intent(out), optional, contiguous :: dg(:, :, :)
    real(c_double), intent(out), optional, contiguous :: ddg(:, :, :)
    integer(c_size_t) :: n_count
    n_count = size(r, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(r, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(theta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(g)) then
      if (any(shape(g, c_size_t) /= [integer(c_size_t) :: 5, n_count])) return
    end if
    if (present(dg)) then
      if (any(shape(dg, c_size_t) /= [integer(c_size_t) :: 5, 2, n_count])) return
    end if
    if (present(ddg)) then
      if (any(shape(ddg, c_size_t) /= [integer(c_size_t) :: 5, 3, n_count])) return
    end if
    status = c_metric(spacetime%handle, n_count, r, theta, g, dg, ddg)
  end function

  pure subroutine bk_metric_at(spacetime, r, theta, status, g, dg, ddg)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: g(5)
    real(c_double), intent(out), optional :: dg(5, 2)
    real(c_double), intent(out), optional :: ddg(5, 3)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_metric(spacetime%handle, 1_c_size_t, [r], [theta], g, dg, ddg, from_c)
    status = from_c
  end subroutine
  integer function metric_correction_one(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: g(5)
    real(c_double), intent(out), optional :: dg(5, 2)
    real(c_double), intent(out), optional :: ddg(5, 3)
    status = c_metric_correction(spacetime%handle, 1_c_size_t, [r], [theta], g, dg, ddg)
  end function

  integer function metric_correction_many(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: theta(:)
    real(c_double), intent(out), optional, contiguous :: g(:, :)
    real(c_double), intent(out), optional, contiguous :: dg(:, :, :)
    real(c_double), intent(out), optional, contiguous :: ddg(:, :, :)
    integer(c_size_t) :: n_count
    n_count = size(r, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(r, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(theta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(g)) then
      if (any(shape(g, c_size_t) /= [integer(c_size_t) :: 5, n_count])) return
    end if
    if (present(dg)) then
      if (any(shape(dg, c_size_t) /= [integer(c_size_t) :: 5, 2, n_count])) return
    end if
    if (present(ddg)) then
      if (any(shape(ddg, c_size_t) /= [integer(c_size_t) :: 5, 3, n_count])) return
    end if
    status = c_metric_correction(spacetime%handle, n_count, r, theta, g, dg, ddg)
  end function

  pure subroutine bk_metric_correction_at(spacetime, r, theta, status, g, dg, ddg)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: g(5)
    real(c_double), intent(out), optional :: dg(5, 2)
    real(c_double), intent(out), optional :: ddg(5, 3)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_metric_correction(spacetime%handle, 1_c_size_t, [r], [theta], g, dg, ddg, from_c)
    status = from_c
  end subroutine
  integer function inverse_metric_one(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: g(5)
    real(c_double), intent(out), optional :: dg(5, 2)
    real(c_double), intent(out), optional :: ddg(5, 3)
    status = c_inverse_metric(spacetime%handle, 1_c_size_t, [r], [theta], g, dg, ddg)
  end function

  integer function inverse_metric_many(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: theta(:)
    real(c_double), intent(out), optional, contiguous :: g(:, :)
    real(c_double), intent(out), optional, contiguous :: dg(:, :, :)
    real(c_double), intent(out), optional, contiguous :: ddg(:, :, :)
    integer(c_size_t) :: n_count
    n_count = size(r, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(r, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(theta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(g)) then
      if (any(shape(g, c_size_t) /= [integer(c_size_t) :: 5, n_count])) return
    end if
    if (present(dg)) then
      if (any(shape(dg, c_size_t) /= [integer(c_size_t) :: 5, 2, n_count])) return
    end if
    if (present(ddg)) then
      if (any(shape(ddg, c_size_t) /= [integer(c_size_t) :: 5, 3, n_count])) return
    end if
    status = c_inverse_metric(spacetime%handle, n_count, r, theta, g, dg, ddg)
  end function

  pure subroutine bk_inverse_metric_at(spacetime, r, theta, status, g, dg, ddg)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: g(5)
    real(c_double), intent(out), optional :: dg(5, 2)
    real(c_double), intent(out), optional :: ddg(5, 3)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_inverse_metric(spacetime%handle, 1_c_size_t, [r], [theta], g, dg, ddg, from_c)
    status = from_c
  end subroutine
  integer function christoffel_one(spacetime, r, theta, gamma) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: gamma(4, 4, 4)
    status = c_christoffel(spacetime%handle, 1_c_size_t, [r], [theta], gamma)
    if (present(gamma)) gamma = reshape(gamma, [4, 4, 4], order=[3, 2, 1])
  end function

  integer function christoffel_many(spacetime, r, theta, gamma) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: theta(:)
    real(c_double), intent(out), optional, contiguous :: gamma(:, :, :, :)
    integer(c_size_t) :: n_count
    integer(c_size_t) :: i
    n_count = size(r, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(r, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(theta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(gamma)) then
      if (any(shape(gamma, c_size_t) /= [integer(c_size_t) :: 4, 4, 4, n_count])) return
    end if
    status = c_christoffel(spacetime%handle, n_count, r, theta, gamma)
    do i = 1, n_count
      if (present(gamma)) gamma(:, :, :, i) = reshape(gamma(:, :, :, i), [4, 4, 4], order=[3, 2, 1])
    end do
  end function

  pure subroutine bk_christoffel_at(spacetime, r, theta, status, gamma)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: gamma(4, 4, 4)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_christoffel(spacetime%handle, 1_c_size_t, [r], [theta], gamma, from_c)
    status = from_c
    if (present(gamma)) gamma = reshape(gamma, [4, 4, 4], order=[3, 2, 1])
  end subroutine
  integer function geodesic_rhs_one(spacetime, state, rate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(8)
    real(c_double), intent(out), optional :: rate(8)
    status = c_geodesic_rhs(spacetime%handle, 1_c_size_t, state, rate)
  end function

  integer function geodesic_rhs_many(spacetime, state, rate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(:, :)
    real(c_double), intent(out), optional, contiguous :: rate(:, :)
    integer(c_size_t) :: n_count
    n_count = size(state, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(state, c_size_t) /= [integer(c_size_t) :: 8, n_count])) return
    if (present(rate)) then
      if (any(shape(rate, c_size_t) /= [integer(c_size_t) :: 8, n_count])) return
    end if
    status = c_geodesic_rhs(spacetime%handle, n_count, state, rate)
  end function

  pure subroutine bk_geodesic_rhs_at(spacetime, state, status, rate)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(8)
    real(c_double), intent(out), optional :: rate(8)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_geodesic_rhs(spacetime%handle, 1_c_size_t, state, rate, from_c)
    status = from_c
  end subroutine
  integer function scalar_one(spacetime, field, r, theta, phi, dphi, ddphi) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: field
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: phi
    real(c_double), intent(out), optional :: dphi(2)
    real(c_double), intent(out), optional :: ddphi(3)
    real(c_double) :: phi_c(1)
    status = c_scalar(spacetime%handle, int(field, c_int), 1_c_size_t, [r], [theta], phi_c, &
        dphi, ddphi)
    if (present(phi)) phi = phi_c(1)
  end function

  integer function scalar_many(spacetime, field, r, theta, phi, dphi, ddphi) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: field
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: theta(:)
    real(c_double), intent(out), optional, contiguous :: phi(:)
    real(c_double), intent(out), optional, contiguous :: dphi(:, :)
    real(c_double), intent(out), optional, contiguous :: ddphi(:, :)
    integer(c_size_t) :: n_count
    n_count = size(r, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(r, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(theta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(phi)) then
      if (any(shape(phi, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    if (present(dphi)) then
      if (any(shape(dphi, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    end if
    if (present(ddphi)) then
      if (any(shape(ddphi, c_size_t) /= [integer(c_size_t) :: 3, n_count])) return
    end if
    status = c_scalar(spacetime%handle, int(field, c_int), n_count, r, theta, phi, dphi, ddphi)
  end function

  pure subroutine bk_scalar_at(spacetime, field, r, theta, status, phi, dphi, ddphi)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: field
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: phi
    real(c_double), intent(out), optional :: dphi(2)
    real(c_double), intent(out), optional :: ddphi(3)
    integer, intent(out) :: status
    real(c_double) :: phi_c(1)
    integer(c_int) :: from_c
    call pure_scalar(spacetime%handle, int(field, c_int), 1_c_size_t, [r], [theta], phi_c, &
        dphi, ddphi, from_c)
    status = from_c
    if (present(phi)) phi = phi_c(1)
  end subroutine
  integer function deformation_one(spacetime, r, chi, h, dh, ddh) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: chi
    real(c_double), intent(out), optional :: h(4)
    real(c_double), intent(out), optional :: dh(4, 2)
    real(c_double), intent(out), optional :: ddh(4, 3)
    status = c_deformation(spacetime%handle, 1_c_size_t, [r], [chi], h, dh, ddh)
  end function

  integer function deformation_many(spacetime, r, chi, h, dh, ddh) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: chi(:)
    real(c_double), intent(out), optional, contiguous :: h(:, :)
    real(c_double), intent(out), optional, contiguous :: dh(:, :, :)
    real(c_double), intent(out), optional, contiguous :: ddh(:, :, :)
    integer(c_size_t) :: n_count
    n_count = size(r, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(r, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(chi, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(h)) then
      if (any(shape(h, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    end if
    if (present(dh)) then
      if (any(shape(dh, c_size_t) /= [integer(c_size_t) :: 4, 2, n_count])) return
    end if
    if (present(ddh)) then
      if (any(shape(ddh, c_size_t) /= [integer(c_size_t) :: 4, 3, n_count])) return
    end if
    status = c_deformation(spacetime%handle, n_count, r, chi, h, dh, ddh)
  end function

  pure subroutine bk_deformation_at(spacetime, r, chi, status, h, dh, ddh)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: chi
    real(c_double), intent(out), optional :: h(4)
    real(c_double), intent(out), optional :: dh(4, 2)
    real(c_double), intent(out), optional :: ddh(4, 3)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_deformation(spacetime%handle, 1_c_size_t, [r], [chi], h, dh, ddh, from_c)
    status = from_c
  end subroutine
  integer function chart_metric_one(spacetime, chart, x, g, inverse, dg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: g(4, 4)
    real(c_double), intent(out), optional :: inverse(4, 4)
    real(c_double), intent(out), optional :: dg(4, 4, 4)
    status = c_chart_metric(spacetime%handle, int(chart, c_int), 1_c_size_t, x, g, inverse, dg)
  end function

  integer function chart_metric_many(spacetime, chart, x, g, inverse, dg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(out), optional, contiguous :: g(:, :, :)
    real(c_double), intent(out), optional, contiguous :: inverse(:, :, :)
    real(c_double), intent(out), optional, contiguous :: dg(:, :, :, :)
    integer(c_size_t) :: n_count
    n_count = size(x, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    if (present(g)) then
      if (any(shape(g, c_size_t) /= [integer(c_size_t) :: 4, 4, n_count])) return
    end if
    if (present(inverse)) then
      if (any(shape(inverse, c_size_t) /= [integer(c_size_t) :: 4, 4, n_count])) return
    end if
    if (present(dg)) then
      if (any(shape(dg, c_size_t) /= [integer(c_size_t) :: 4, 4, 4, n_count])) return
    end if
    status = c_chart_metric(spacetime%handle, int(chart, c_int), n_count, x, g, inverse, dg)
  end function

  pure subroutine bk_chart_metric_at(spacetime, chart, x, status, g, inverse, dg)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: g(4, 4)
    real(c_double), intent(out), optional :: inverse(4, 4)
    real(c_double), intent(out), optional :: dg(4, 4, 4)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_chart_metric(spacetime%handle, int(chart, c_int), 1_c_size_t, x, g, inverse, dg, &
        from_c)
    status = from_c
  end subroutine
  integer function chart_christoffel_one(spacetime, chart, x, gamma) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: gamma(4, 4, 4)
    status = c_chart_christoffel(spacetime%handle, int(chart, c_int), 1_c_size_t, x, gamma)
    if (present(gamma)) gamma = reshape(gamma, [4, 4, 4], order=[3, 2, 1])
  end function

  integer function chart_christoffel_many(spacetime, chart, x, gamma) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(out), optional, contiguous :: gamma(:, :, :, :)
    integer(c_size_t) :: n_count
    integer(c_size_t) :: i
    n_count = size(x, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    if (present(gamma)) then
      if (any(shape(gamma, c_size_t) /= [integer(c_size_t) :: 4, 4, 4, n_count])) return
    end if
    status = c_chart_christoffel(spacetime%handle, int(chart, c_int), n_count, x, gamma)
    do i = 1, n_count
      if (present(gamma)) gamma(:, :, :, i) = reshape(gamma(:, :, :, i), [4, 4, 4], order=[3, 2, 1])
    end do
  end function

  pure subroutine bk_chart_christoffel_at(spacetime, chart, x, status, gamma)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: gamma(4, 4, 4)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_chart_christoffel(spacetime%handle, int(chart, c_int), 1_c_size_t, x, gamma, from_c)
    status = from_c
    if (present(gamma)) gamma = reshape(gamma, [4, 4, 4], order=[3, 2, 1])
  end subroutine
  integer function chart_riemann_one(spacetime, chart, x, riemann) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: riemann(4, 4, 4, 4)
    status = c_chart_riemann(spacetime%handle, int(chart, c_int), 1_c_size_t, x, riemann)
  end function

  integer function chart_riemann_many(spacetime, chart, x, riemann) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(out), optional, contiguous :: riemann(:, :, :, :, :)
    integer(c_size_t) :: n_count
    n_count = size(x, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    if (present(riemann)) then
      if (any(shape(riemann, c_size_t) /= [integer(c_size_t) :: 4, 4, 4, 4, n_count])) return
    end if
    status = c_chart_riemann(spacetime%handle, int(chart, c_int), n_count, x, riemann)
  end function

  pure subroutine bk_chart_riemann_at(spacetime, chart, x, status, riemann)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: riemann(4, 4, 4, 4)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_chart_riemann(spacetime%handle, int(chart, c_int), 1_c_size_t, x, riemann, from_c)
    status = from_c
  end subroutine
  integer function chart_split_one(spacetime, chart, x, lapse, shift, gamma, curvature) &
      result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: lapse
    real(c_double), intent(out), optional :: shift(3)
    real(c_double), intent(out), optional :: gamma(3, 3)
    real(c_double), intent(out), optional :: curvature(3, 3)
    real(c_double) :: lapse_c(1)
    status = c_chart_split(spacetime%handle, int(chart, c_int), 1_c_size_t, x, lapse_c, shift, &
        gamma, curvature)
    if (present(lapse)) lapse = lapse_c(1)
  end function

  integer function chart_split_many(spacetime, chart, x, lapse, shift, gamma, curvature) &
      result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(out), optional, contiguous :: lapse(:)
    real(c_double), intent(out), optional, contiguous :: shift(:, :)
    real(c_double), intent(out), optional, contiguous :: gamma(:, :, :)
    real(c_double), intent(out), optional, contiguous :: curvature(:, :, :)
    integer(c_size_t) :: n_count
    n_count = size(x, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    if (present(lapse)) then
      if (any(shape(lapse, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: 3, n_count])) return
    end if
    if (present(gamma)) then
      if (any(shape(gamma, c_size_t) /= [integer(c_size_t) :: 3, 3, n_count])) return
    end if
    if (present(curvature)) then
      if (any(shape(curvature, c_size_t) /= [integer(c_size_t) :: 3, 3, n_count])) return
    end if
    status = c_chart_split(spacetime%handle, int(chart, c_int), n_count, x, lapse, shift, &
        gamma, curvature)
  end function

  pure subroutine bk_chart_split_at(spacetime, chart, x, status, lapse, shift, gamma, curvature)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: lapse
    real(c_double), intent(out), optional :: shift(3)
    real(c_double), intent(out), optional :: gamma(3, 3)
    real(c_double), intent(out), optional :: curvature(3, 3)
    integer, intent(out) :: status
    real(c_double) :: lapse_c(1)
    integer(c_int) :: from_c
    call pure_chart_split(spacetime%handle, int(chart, c_int), 1_c_size_t, x, lapse_c, shift, &
        gamma, curvature, from_c)
    status = from_c
    if (present(lapse)) lapse = lapse_c(1)
  end subroutine
  integer function chart_scalar_one(spacetime, chart, field, x, phi, dphi) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    integer, intent(in) :: field
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: phi
    real(c_double), intent(out), optional :: dphi(4)
    real(c_double) :: phi_c(1)
    status = c_chart_scalar(spacetime%handle, int(chart, c_int), int(field, c_int), &
        1_c_size_t, x, phi_c, dphi)
    if (present(phi)) phi = phi_c(1)
  end function

  integer function chart_scalar_many(spacetime, chart, field, x, phi, dphi) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    integer, intent(in) :: field
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(out), optional, contiguous :: phi(:)
    real(c_double), intent(out), optional, contiguous :: dphi(:, :)
    integer(c_size_t) :: n_count
    n_count = size(x, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    if (present(phi)) then
      if (any(shape(phi, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    if (present(dphi)) then
      if (any(shape(dphi, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    end if
    status = c_chart_scalar(spacetime%handle, int(chart, c_int), int(field, c_int), n_count, &
        x, phi, dphi)
  end function

  pure subroutine bk_chart_scalar_at(spacetime, chart, field, x, status, phi, dphi)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: chart
    integer, intent(in) :: field
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: phi
    real(c_double), intent(out), optional :: dphi(4)
    integer, intent(out) :: status
    real(c_double) :: phi_c(1)
    integer(c_int) :: from_c
    call pure_chart_scalar(spacetime%handle, int(chart, c_int), int(field, c_int), 1_c_size_t, &
        x, phi_c, dphi, from_c)
    status = from_c
    if (present(phi)) phi = phi_c(1)
  end subroutine
  integer function chart_transform_one(spacetime, from, to, x, y, jacobian) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: from
    integer, intent(in) :: to
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: y(4)
    real(c_double), intent(out), optional :: jacobian(4, 4)
    status = c_chart_transform(spacetime%handle, int(from, c_int), int(to, c_int), 1_c_size_t, &
        x, y, jacobian)
    if (present(jacobian)) jacobian = reshape(jacobian, [4, 4], order=[2, 1])
  end function

  integer function chart_transform_many(spacetime, from, to, x, y, jacobian) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: from
    integer, intent(in) :: to
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(out), optional, contiguous :: y(:, :)
    real(c_double), intent(out), optional, contiguous :: jacobian(:, :, :)
    integer(c_size_t) :: n_count
    integer(c_size_t) :: i
    n_count = size(x, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    if (present(y)) then
      if (any(shape(y, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    end if
    if (present(jacobian)) then
      if (any(shape(jacobian, c_size_t) /= [integer(c_size_t) :: 4, 4, n_count])) return
    end if
    status = c_chart_transform(spacetime%handle, int(from, c_int), int(to, c_int), n_count, x, &
        y, jacobian)
    do i = 1, n_count
      if (present(jacobian)) jacobian(:, :, i) = reshape(jacobian(:, :, i), [4, 4], order=[2, 1])
    end do
  end function

  pure subroutine bk_chart_transform_at(spacetime, from, to, x, status, y, jacobian)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: from
    integer, intent(in) :: to
    real(c_double), intent(in) :: x(4)
    real(c_double), intent(out), optional :: y(4)
    real(c_double), intent(out), optional :: jacobian(4, 4)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_chart_transform(spacetime%handle, int(from, c_int), int(to, c_int), 1_c_size_t, &
        x, y, jacobian, from_c)
    status = from_c
    if (present(jacobian)) jacobian = reshape(jacobian, [4, 4], order=[2, 1])
  end subroutine
  integer function bk_observable(spacetime, name, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    character(len=*), intent(in) :: name
    real(c_double), intent(out), optional :: kerr
    real(c_double), intent(out), optional :: shift
    status = c_observable(spacetime%handle, terminated(name), kerr, shift)
  end function
  integer function bk_exact_observable(spacetime, name, value) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    character(len=*), intent(in) :: name
    real(c_double), intent(out), optional :: value
    status = c_exact_observable(spacetime%handle, terminated(name), value)
  end function
  function bk_observable_name(index) result(text)
    integer, intent(in) :: index
    character(len=:), allocatable :: text
    call copy_string(c_observable_name(index - 1_c_size_t), text)
  end function
  integer function ergosurface_one(spacetime, theta, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: kerr
    real(c_double), intent(out), optional :: shift
    real(c_double) :: kerr_c(1)
    real(c_double) :: shift_c(1)
    status = c_ergosurface(spacetime%handle, 1_c_size_t, [theta], kerr_c, shift_c)
    if (present(kerr)) kerr = kerr_c(1)
    if (present(shift)) shift = shift_c(1)
  end function

  integer function ergosurface_many(spacetime, theta, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: theta(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:)
    real(c_double), intent(out), optional, contiguous :: shift(:)
    integer(c_size_t) :: n_count
    n_count = size(theta, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(theta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(kerr)) then
      if (any(shape(kerr, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    status = c_ergosurface(spacetime%handle, n_count, theta, kerr, shift)
  end function

  pure subroutine bk_ergosurface_at(spacetime, theta, status, kerr, shift)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: kerr
    real(c_double), intent(out), optional :: shift
    integer, intent(out) :: status
    real(c_double) :: kerr_c(1)
    real(c_double) :: shift_c(1)
    integer(c_int) :: from_c
    call pure_ergosurface(spacetime%handle, 1_c_size_t, [theta], kerr_c, shift_c, from_c)
    status = from_c
    if (present(kerr)) kerr = kerr_c(1)
    if (present(shift)) shift = shift_c(1)
  end subroutine
  integer function shadow_one(spacetime, inclination, angle, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: inclination
    real(c_double), intent(in) :: angle
    real(c_double), intent(out), optional :: kerr
    real(c_double), intent(out), optional :: shift
    real(c_double) :: kerr_c(1)
    real(c_double) :: shift_c(1)
    status = c_shadow(spacetime%handle, inclination, 1_c_size_t, [angle], kerr_c, shift_c)
    if (present(kerr)) kerr = kerr_c(1)
    if (present(shift)) shift = shift_c(1)
  end function

  integer function shadow_many(spacetime, inclination, angle, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: inclination
    real(c_double), intent(in) :: angle(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:)
    real(c_double), intent(out), optional, contiguous :: shift(:)
    integer(c_size_t) :: n_count
    n_count = size(angle, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(angle, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(kerr)) then
      if (any(shape(kerr, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    status = c_shadow(spacetime%handle, inclination, n_count, angle, kerr, shift)
  end function

  pure subroutine bk_shadow_at(spacetime, inclination, angle, status, kerr, shift)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: inclination
    real(c_double), intent(in) :: angle
    real(c_double), intent(out), optional :: kerr
    real(c_double), intent(out), optional :: shift
    integer, intent(out) :: status
    real(c_double) :: kerr_c(1)
    real(c_double) :: shift_c(1)
    integer(c_int) :: from_c
    call pure_shadow(spacetime%handle, inclination, 1_c_size_t, [angle], kerr_c, shift_c, from_c)
    status = from_c
    if (present(kerr)) kerr = kerr_c(1)
    if (present(shift)) shift = shift_c(1)
  end subroutine
  integer function epicyclic_frequencies_one(spacetime, omega, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: omega
    real(c_double), intent(out), optional :: kerr(2)
    real(c_double), intent(out), optional :: shift(2)
    status = c_epicyclic_frequencies(spacetime%handle, 1_c_size_t, [omega], kerr, shift)
  end function

  integer function epicyclic_frequencies_many(spacetime, omega, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: omega(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:, :)
    real(c_double), intent(out), optional, contiguous :: shift(:, :)
    integer(c_size_t) :: n_count
    n_count = size(omega, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(omega, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(kerr)) then
      if (any(shape(kerr, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    end if
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    end if
    status = c_epicyclic_frequencies(spacetime%handle, n_count, omega, kerr, shift)
  end function

  pure subroutine bk_epicyclic_frequencies_at(spacetime, omega, status, kerr, shift)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: omega
    real(c_double), intent(out), optional :: kerr(2)
    real(c_double), intent(out), optional :: shift(2)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_epicyclic_frequencies(spacetime%handle, 1_c_size_t, [omega], kerr, shift, from_c)
    status = from_c
  end subroutine
  integer function orbit_frequencies_one(spacetime, p, e, x, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: e
    real(c_double), intent(in) :: x
    real(c_double), intent(out), optional :: kerr(3)
    real(c_double), intent(out), optional :: shift(3)
    status = c_orbit_frequencies(spacetime%handle, 1_c_size_t, [p], [e], [x], kerr, shift)
  end function

  integer function orbit_frequencies_many(spacetime, p, e, x, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: p(:)
    real(c_double), intent(in) :: e(:)
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:, :)
    real(c_double), intent(out), optional, contiguous :: shift(:, :)
    integer(c_size_t) :: n_count
    n_count = size(p, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(p, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(e, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(kerr)) then
      if (any(shape(kerr, c_size_t) /= [integer(c_size_t) :: 3, n_count])) return
    end if
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: 3, n_count])) return
    end if
    status = c_orbit_frequencies(spacetime%handle, n_count, p, e, x, kerr, shift)
  end function

  pure subroutine bk_orbit_frequencies_at(spacetime, p, e, x, status, kerr, shift)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: e
    real(c_double), intent(in) :: x
    real(c_double), intent(out), optional :: kerr(3)
    real(c_double), intent(out), optional :: shift(3)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_orbit_frequencies(spacetime%handle, 1_c_size_t, [p], [e], [x], kerr, shift, from_c)
    status = from_c
  end subroutine
  integer function separatrix_one(spacetime, e, x, p) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: e
    real(c_double), intent(in) :: x
    real(c_double), intent(out), optional :: p
    real(c_double) :: p_c(1)
    status = c_separatrix(spacetime%handle, 1_c_size_t, [e], [x], p_c)
    if (present(p)) p = p_c(1)
  end function

  integer function separatrix_many(spacetime, e, x, p) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: e(:)
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(out), optional, contiguous :: p(:)
    integer(c_size_t) :: n_count
    n_count = size(e, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(e, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(p)) then
      if (any(shape(p, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    status = c_separatrix(spacetime%handle, n_count, e, x, p)
  end function

  pure subroutine bk_separatrix_at(spacetime, e, x, status, p)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: e
    real(c_double), intent(in) :: x
    real(c_double), intent(out), optional :: p
    integer, intent(out) :: status
    real(c_double) :: p_c(1)
    integer(c_int) :: from_c
    call pure_separatrix(spacetime%handle, 1_c_size_t, [e], [x], p_c, from_c)
    status = from_c
    if (present(p)) p = p_c(1)
  end subroutine
  integer function bk_multipole(spacetime, l, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: l
    real(c_double), intent(out), optional :: kerr(2)
    real(c_double), intent(out), optional :: shift(2)
    status = c_multipole(spacetime%handle, int(l, c_int), kerr, shift)
  end function
  integer function inspiral_rates_one(spacetime, secondary_charge, p, e, x, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: e
    real(c_double), intent(in) :: x
    real(c_double), intent(out), optional :: shift(3)
    status = c_inspiral_rates(spacetime%handle, secondary_charge, 1_c_size_t, [p], [e], [x], shift)
  end function

  integer function inspiral_rates_many(spacetime, secondary_charge, p, e, x, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: p(:)
    real(c_double), intent(in) :: e(:)
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(out), optional, contiguous :: shift(:, :)
    integer(c_size_t) :: n_count
    n_count = size(p, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(p, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(e, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: 3, n_count])) return
    end if
    status = c_inspiral_rates(spacetime%handle, secondary_charge, n_count, p, e, x, shift)
  end function

  pure subroutine bk_inspiral_rates_at(spacetime, secondary_charge, p, e, x, status, shift)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: e
    real(c_double), intent(in) :: x
    real(c_double), intent(out), optional :: shift(3)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_inspiral_rates(spacetime%handle, secondary_charge, 1_c_size_t, [p], [e], [x], &
        shift, from_c)
    status = from_c
  end subroutine
  integer function inspiral_step_one(spacetime, secondary_charge, p, e, x, rates, fractions) &
      result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: e
    real(c_double), intent(in) :: x
    real(c_double), intent(out), optional :: rates(7)
    real(c_double), intent(out), optional :: fractions(3)
    status = c_inspiral_step(spacetime%handle, secondary_charge, 1_c_size_t, [p], [e], [x], &
        rates, fractions)
  end function

  integer function inspiral_step_many(spacetime, secondary_charge, p, e, x, rates, fractions) &
      result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: p(:)
    real(c_double), intent(in) :: e(:)
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(out), optional, contiguous :: rates(:, :)
    real(c_double), intent(out), optional, contiguous :: fractions(:, :)
    integer(c_size_t) :: n_count
    n_count = size(p, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(p, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(e, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(x, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(rates)) then
      if (any(shape(rates, c_size_t) /= [integer(c_size_t) :: 7, n_count])) return
    end if
    if (present(fractions)) then
      if (any(shape(fractions, c_size_t) /= [integer(c_size_t) :: 3, n_count])) return
    end if
    status = c_inspiral_step(spacetime%handle, secondary_charge, n_count, p, e, x, rates, fractions)
  end function

  pure subroutine bk_inspiral_step_at(spacetime, secondary_charge, p, e, x, status, rates, &
      fractions)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: e
    real(c_double), intent(in) :: x
    real(c_double), intent(out), optional :: rates(7)
    real(c_double), intent(out), optional :: fractions(3)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_inspiral_step(spacetime%handle, secondary_charge, 1_c_size_t, [p], [e], [x], &
        rates, fractions, from_c)
    status = from_c
  end subroutine
  integer function circular_inspiral_one(spacetime, secondary_charge, omega, kerr, shift) &
      result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: omega
    real(c_double), intent(out), optional :: kerr(3)
    real(c_double), intent(out), optional :: shift(3)
    status = c_circular_inspiral(spacetime%handle, secondary_charge, 1_c_size_t, [omega], &
        kerr, shift)
  end function

  integer function circular_inspiral_many(spacetime, secondary_charge, omega, kerr, shift) &
      result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: omega(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:, :)
    real(c_double), intent(out), optional, contiguous :: shift(:, :)
    integer(c_size_t) :: n_count
    n_count = size(omega, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(omega, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(kerr)) then
      if (any(shape(kerr, c_size_t) /= [integer(c_size_t) :: 3, n_count])) return
    end if
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: 3, n_count])) return
    end if
    status = c_circular_inspiral(spacetime%handle, secondary_charge, n_count, omega, kerr, shift)
  end function

  pure subroutine bk_circular_inspiral_at(spacetime, secondary_charge, omega, status, kerr, shift)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: omega
    real(c_double), intent(out), optional :: kerr(3)
    real(c_double), intent(out), optional :: shift(3)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_circular_inspiral(spacetime%handle, secondary_charge, 1_c_size_t, [omega], kerr, &
        shift, from_c)
    status = from_c
  end subroutine
  integer function circular_dephasing_one(spacetime, secondary_charge, start, end, kerr, &
      shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: start
    real(c_double), intent(in) :: end
    real(c_double), intent(out), optional :: kerr(2)
    real(c_double), intent(out), optional :: shift(2)
    status = c_circular_dephasing(spacetime%handle, secondary_charge, 1_c_size_t, [start], &
        [end], kerr, shift)
  end function

  integer function circular_dephasing_many(spacetime, secondary_charge, start, end, kerr, &
      shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: start(:)
    real(c_double), intent(in) :: end(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:, :)
    real(c_double), intent(out), optional, contiguous :: shift(:, :)
    integer(c_size_t) :: n_count
    n_count = size(start, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(start, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(end, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(kerr)) then
      if (any(shape(kerr, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    end if
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    end if
    status = c_circular_dephasing(spacetime%handle, secondary_charge, n_count, start, end, &
        kerr, shift)
  end function

  pure subroutine bk_circular_dephasing_at(spacetime, secondary_charge, start, end, status, &
      kerr, shift)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: secondary_charge
    real(c_double), intent(in) :: start
    real(c_double), intent(in) :: end
    real(c_double), intent(out), optional :: kerr(2)
    real(c_double), intent(out), optional :: shift(2)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_circular_dephasing(spacetime%handle, secondary_charge, 1_c_size_t, [start], &
        [end], kerr, shift, from_c)
    status = from_c
  end subroutine
  integer function binary_phase_one(theories, options, couplings, masses, spins, terms, &
      statuses, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    integer, intent(in) :: options
    real(c_double), intent(in) :: couplings(:)
    real(c_double), intent(in) :: masses(2)
    real(c_double), intent(in) :: spins(2)
    real(c_double), intent(out), optional :: terms(3)
    integer, intent(out), optional :: statuses
    integer(c_size_t) :: n_theory_count
    integer(c_int) :: statuses_c(1)
    n_theory_count = size(couplings, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(couplings, c_size_t) /= [integer(c_size_t) :: n_theory_count])) return
    status = c_binary_phase(handle_of(tables), terminated(theories), n_theory_count, &
        int(options, c_int), 1_c_size_t, couplings, masses, spins, terms, statuses_c)
    if (present(statuses)) statuses = statuses_c(1)
  end function

  integer function binary_phase_many(theories, options, couplings, masses, spins, terms, &
      statuses, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    integer, intent(in) :: options
    real(c_double), intent(in) :: couplings(:, :)
    real(c_double), intent(in) :: masses(:, :)
    real(c_double), intent(in) :: spins(:, :)
    real(c_double), intent(out), optional, contiguous :: terms(:, :)
    integer, intent(out), optional :: statuses(:)
    integer(c_size_t) :: n_theory_count
    integer(c_size_t) :: n_count
    integer(c_int), allocatable :: statuses_c(:)
    n_theory_count = size(couplings, 1, c_size_t)
    n_count = size(couplings, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(couplings, c_size_t) /= [integer(c_size_t) :: n_theory_count, n_count])) return
    if (any(shape(masses, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    if (any(shape(spins, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    if (present(terms)) then
      if (any(shape(terms, c_size_t) /= [integer(c_size_t) :: 3, n_count])) return
    end if
    if (present(statuses)) then
      if (any(shape(statuses, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (statuses_c(n_count))
    status = c_binary_phase(handle_of(tables), terminated(theories), n_theory_count, &
        int(options, c_int), n_count, couplings, masses, spins, terms, statuses_c)
    if (present(statuses)) statuses = statuses_c
  end function
  integer function binary_series_one(theories, options, couplings, masses, spins, terms, &
      statuses, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    integer, intent(in) :: options
    real(c_double), intent(in) :: couplings(:)
    real(c_double), intent(in) :: masses(2)
    real(c_double), intent(in) :: spins(2)
    real(c_double), intent(out), optional :: terms(9)
    integer, intent(out), optional :: statuses
    integer(c_size_t) :: n_theory_count
    integer(c_int) :: statuses_c(1)
    n_theory_count = size(couplings, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(couplings, c_size_t) /= [integer(c_size_t) :: n_theory_count])) return
    status = c_binary_series(handle_of(tables), terminated(theories), n_theory_count, &
        int(options, c_int), 1_c_size_t, couplings, masses, spins, terms, statuses_c)
    if (present(statuses)) statuses = statuses_c(1)
  end function

  integer function binary_series_many(theories, options, couplings, masses, spins, terms, &
      statuses, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    integer, intent(in) :: options
    real(c_double), intent(in) :: couplings(:, :)
    real(c_double), intent(in) :: masses(:, :)
    real(c_double), intent(in) :: spins(:, :)
    real(c_double), intent(out), optional, contiguous :: terms(:, :)
    integer, intent(out), optional :: statuses(:)
    integer(c_size_t) :: n_theory_count
    integer(c_size_t) :: n_count
    integer(c_int), allocatable :: statuses_c(:)
    n_theory_count = size(couplings, 1, c_size_t)
    n_count = size(couplings, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(couplings, c_size_t) /= [integer(c_size_t) :: n_theory_count, n_count])) return
    if (any(shape(masses, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    if (any(shape(spins, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    if (present(terms)) then
      if (any(shape(terms, c_size_t) /= [integer(c_size_t) :: 9, n_count])) return
    end if
    if (present(statuses)) then
      if (any(shape(statuses, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (statuses_c(n_count))
    status = c_binary_series(handle_of(tables), terminated(theories), n_theory_count, &
        int(options, c_int), n_count, couplings, masses, spins, terms, statuses_c)
    if (present(statuses)) statuses = statuses_c
  end function
  integer function binary_factor_one(terms, eta, seconds, m, end, frequency, factor) result(status)
    real(c_double), intent(in) :: terms(9)
    real(c_double), intent(in) :: eta
    real(c_double), intent(in) :: seconds
    integer, intent(in) :: m
    real(c_double), intent(in) :: end
    real(c_double), intent(in) :: frequency
    complex(c_double_complex), intent(out), optional :: factor
    real(c_double) :: factor_c(2)
    status = c_binary_factor(terms, eta, seconds, int(m, c_int), end, 1_c_size_t, [frequency], &
        factor_c)
    if (present(factor)) factor = cmplx(factor_c(1), factor_c(2), c_double_complex)
  end function

  integer function binary_factor_many(terms, eta, seconds, m, end, frequency, factor) result(status)
    real(c_double), intent(in) :: terms(9)
    real(c_double), intent(in) :: eta
    real(c_double), intent(in) :: seconds
    integer, intent(in) :: m
    real(c_double), intent(in) :: end
    real(c_double), intent(in) :: frequency(:)
    complex(c_double_complex), intent(out), optional :: factor(:)
    integer(c_size_t) :: n_count
    real(c_double), allocatable :: factor_c(:)
    n_count = size(frequency, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(frequency, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(factor)) then
      if (any(shape(factor, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (factor_c(2*n_count))
    status = c_binary_factor(terms, eta, seconds, int(m, c_int), end, n_count, frequency, factor_c)
    if (present(factor)) factor = reshape(cmplx(factor_c(1::2), factor_c(2::2), &
        c_double_complex), shape(factor))
  end function
  integer function binary_largest_length_one(theory, options, masses, spins, length, tables) &
      result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theory
    integer, intent(in) :: options
    real(c_double), intent(in) :: masses(2)
    real(c_double), intent(in) :: spins(2)
    real(c_double), intent(out), optional :: length
    real(c_double) :: length_c(1)
    status = c_binary_largest_length(handle_of(tables), terminated(theory), int(options, &
        c_int), 1_c_size_t, masses, spins, length_c)
    if (present(length)) length = length_c(1)
  end function

  integer function binary_largest_length_many(theory, options, masses, spins, length, tables) &
      result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theory
    integer, intent(in) :: options
    real(c_double), intent(in) :: masses(:, :)
    real(c_double), intent(in) :: spins(:, :)
    real(c_double), intent(out), optional, contiguous :: length(:)
    integer(c_size_t) :: n_count
    n_count = size(masses, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(masses, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    if (any(shape(spins, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    if (present(length)) then
      if (any(shape(length, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    status = c_binary_largest_length(handle_of(tables), terminated(theory), int(options, &
        c_int), n_count, masses, spins, length)
  end function
  integer function hole_moments_one(theory, spin, moments, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theory
    real(c_double), intent(in) :: spin
    real(c_double), intent(out), optional :: moments(4)
    status = c_hole_moments(handle_of(tables), terminated(theory), 1_c_size_t, [spin], moments)
  end function

  integer function hole_moments_many(theory, spin, moments, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theory
    real(c_double), intent(in) :: spin(:)
    real(c_double), intent(out), optional, contiguous :: moments(:, :)
    integer(c_size_t) :: n_count
    n_count = size(spin, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(spin, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(moments)) then
      if (any(shape(moments, c_size_t) /= [integer(c_size_t) :: 4, n_count])) return
    end if
    status = c_hole_moments(handle_of(tables), terminated(theory), n_count, spin, moments)
  end function
  integer function camera_one(spacetime, distance, inclination, alpha, beta, state) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    real(c_double), intent(in) :: alpha
    real(c_double), intent(in) :: beta
    real(c_double), intent(out), optional :: state(8)
    status = c_camera(spacetime%handle, distance, inclination, 1_c_size_t, [alpha], [beta], state)
  end function

  integer function camera_many(spacetime, distance, inclination, alpha, beta, state) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    real(c_double), intent(in) :: alpha(:)
    real(c_double), intent(in) :: beta(:)
    real(c_double), intent(out), optional, contiguous :: state(:, :)
    integer(c_size_t) :: n_count
    n_count = size(alpha, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(alpha, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(beta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(state)) then
      if (any(shape(state, c_size_t) /= [integer(c_size_t) :: 8, n_count])) return
    end if
    status = c_camera(spacetime%handle, distance, inclination, n_count, alpha, beta, state)
  end function

  pure subroutine bk_camera_at(spacetime, distance, inclination, alpha, beta, status, state)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    real(c_double), intent(in) :: alpha
    real(c_double), intent(in) :: beta
    real(c_double), intent(out), optional :: state(8)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_camera(spacetime%handle, distance, inclination, 1_c_size_t, [alpha], [beta], &
        state, from_c)
    status = from_c
  end subroutine
  integer function trace_one(spacetime, state, length, far, disk_inner, disk_outer, tolerance, &
      end, fate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(8)
    real(c_double), intent(in) :: length
    real(c_double), intent(in) :: far
    real(c_double), intent(in) :: disk_inner
    real(c_double), intent(in) :: disk_outer
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(out), optional :: end(8)
    integer, intent(out), optional :: fate
    integer(c_int) :: fate_c(1)
    status = c_trace(spacetime%handle, 1_c_size_t, state, length, far, disk_inner, disk_outer, &
        tolerance, end, fate_c)
    if (present(fate)) fate = fate_c(1)
  end function

  integer function trace_many(spacetime, state, length, far, disk_inner, disk_outer, &
      tolerance, end, fate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(:, :)
    real(c_double), intent(in) :: length
    real(c_double), intent(in) :: far
    real(c_double), intent(in) :: disk_inner
    real(c_double), intent(in) :: disk_outer
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(out), optional, contiguous :: end(:, :)
    integer, intent(out), optional :: fate(:)
    integer(c_size_t) :: n_count
    integer(c_int), allocatable :: fate_c(:)
    n_count = size(state, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(state, c_size_t) /= [integer(c_size_t) :: 8, n_count])) return
    if (present(end)) then
      if (any(shape(end, c_size_t) /= [integer(c_size_t) :: 8, n_count])) return
    end if
    if (present(fate)) then
      if (any(shape(fate, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (fate_c(n_count))
    status = c_trace(spacetime%handle, n_count, state, length, far, disk_inner, disk_outer, &
        tolerance, end, fate_c)
    if (present(fate)) fate = fate_c
  end function

  pure subroutine bk_trace_at(spacetime, state, length, far, disk_inner, disk_outer, &
      tolerance, status, end, fate)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(8)
    real(c_double), intent(in) :: length
    real(c_double), intent(in) :: far
    real(c_double), intent(in) :: disk_inner
    real(c_double), intent(in) :: disk_outer
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(out), optional :: end(8)
    integer, intent(out), optional :: fate
    integer, intent(out) :: status
    integer(c_int) :: fate_c(1)
    integer(c_int) :: from_c
    call pure_trace(spacetime%handle, 1_c_size_t, state, length, far, disk_inner, disk_outer, &
        tolerance, end, fate_c, from_c)
    status = from_c
    if (present(fate)) fate = fate_c(1)
  end subroutine
  integer function path_one(spacetime, state, affine, tolerance, states) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(8)
    real(c_double), intent(in) :: affine
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(out), optional :: states(8)
    status = c_path(spacetime%handle, state, 1_c_size_t, [affine], tolerance, states)
  end function

  integer function path_many(spacetime, state, affine, tolerance, states) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(8)
    real(c_double), intent(in) :: affine(:)
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(out), optional, contiguous :: states(:, :)
    integer(c_size_t) :: n_count
    n_count = size(affine, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(affine, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(states)) then
      if (any(shape(states, c_size_t) /= [integer(c_size_t) :: 8, n_count])) return
    end if
    status = c_path(spacetime%handle, state, n_count, affine, tolerance, states)
  end function

  pure subroutine bk_path_at(spacetime, state, affine, tolerance, status, states)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(8)
    real(c_double), intent(in) :: affine
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(out), optional :: states(8)
    integer, intent(out) :: status
    integer(c_int) :: from_c
    call pure_path(spacetime%handle, state, 1_c_size_t, [affine], tolerance, states, from_c)
    status = from_c
  end subroutine
  integer function circular_orbits_one(spacetime, direction, r, orbit, flux) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: direction
    real(c_double), intent(in) :: r
    real(c_double), intent(out), optional :: orbit(5)
    real(c_double), intent(out), optional :: flux
    real(c_double) :: flux_c(1)
    status = c_circular_orbits(spacetime%handle, int(direction, c_int), 1_c_size_t, [r], &
        orbit, flux_c)
    if (present(flux)) flux = flux_c(1)
  end function

  integer function circular_orbits_many(spacetime, direction, r, orbit, flux) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: direction
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(out), optional, contiguous :: orbit(:, :)
    real(c_double), intent(out), optional, contiguous :: flux(:)
    integer(c_size_t) :: n_count
    n_count = size(r, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(r, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(orbit)) then
      if (any(shape(orbit, c_size_t) /= [integer(c_size_t) :: 5, n_count])) return
    end if
    if (present(flux)) then
      if (any(shape(flux, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    status = c_circular_orbits(spacetime%handle, int(direction, c_int), n_count, r, orbit, flux)
  end function

  pure subroutine bk_circular_orbits_at(spacetime, direction, r, status, orbit, flux)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: direction
    real(c_double), intent(in) :: r
    real(c_double), intent(out), optional :: orbit(5)
    real(c_double), intent(out), optional :: flux
    integer, intent(out) :: status
    real(c_double) :: flux_c(1)
    integer(c_int) :: from_c
    call pure_circular_orbits(spacetime%handle, int(direction, c_int), 1_c_size_t, [r], orbit, &
        flux_c, from_c)
    status = from_c
    if (present(flux)) flux = flux_c(1)
  end subroutine
  integer function disk_image_one(spacetime, distance, inclination, direction, disk_inner, &
      disk_outer, tolerance, alpha, beta, radius, redshift, flux, fate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    real(c_double), intent(in) :: disk_inner
    real(c_double), intent(in) :: disk_outer
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(in) :: alpha
    real(c_double), intent(in) :: beta
    real(c_double), intent(out), optional :: radius
    real(c_double), intent(out), optional :: redshift
    real(c_double), intent(out), optional :: flux
    integer, intent(out), optional :: fate
    real(c_double) :: radius_c(1)
    real(c_double) :: redshift_c(1)
    real(c_double) :: flux_c(1)
    integer(c_int) :: fate_c(1)
    status = c_disk_image(spacetime%handle, distance, inclination, int(direction, c_int), &
        disk_inner, disk_outer, tolerance, 1_c_size_t, [alpha], [beta], radius_c, redshift_c, &
        flux_c, fate_c)
    if (present(radius)) radius = radius_c(1)
    if (present(redshift)) redshift = redshift_c(1)
    if (present(flux)) flux = flux_c(1)
    if (present(fate)) fate = fate_c(1)
  end function

  integer function disk_image_many(spacetime, distance, inclination, direction, disk_inner, &
      disk_outer, tolerance, alpha, beta, radius, redshift, flux, fate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    real(c_double), intent(in) :: disk_inner
    real(c_double), intent(in) :: disk_outer
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(in) :: alpha(:)
    real(c_double), intent(in) :: beta(:)
    real(c_double), intent(out), optional, contiguous :: radius(:)
    real(c_double), intent(out), optional, contiguous :: redshift(:)
    real(c_double), intent(out), optional, contiguous :: flux(:)
    integer, intent(out), optional :: fate(:)
    integer(c_size_t) :: n_count
    integer(c_int), allocatable :: fate_c(:)
    n_count = size(alpha, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(alpha, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(beta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(radius)) then
      if (any(shape(radius, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    if (present(redshift)) then
      if (any(shape(redshift, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    if (present(flux)) then
      if (any(shape(flux, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    if (present(fate)) then
      if (any(shape(fate, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (fate_c(n_count))
    status = c_disk_image(spacetime%handle, distance, inclination, int(direction, c_int), &
        disk_inner, disk_outer, tolerance, n_count, alpha, beta, radius, redshift, flux, fate_c)
    if (present(fate)) fate = fate_c
  end function

  pure subroutine bk_disk_image_at(spacetime, distance, inclination, direction, disk_inner, &
      disk_outer, tolerance, alpha, beta, status, radius, redshift, flux, fate)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    real(c_double), intent(in) :: disk_inner
    real(c_double), intent(in) :: disk_outer
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(in) :: alpha
    real(c_double), intent(in) :: beta
    real(c_double), intent(out), optional :: radius
    real(c_double), intent(out), optional :: redshift
    real(c_double), intent(out), optional :: flux
    integer, intent(out), optional :: fate
    integer, intent(out) :: status
    real(c_double) :: radius_c(1)
    real(c_double) :: redshift_c(1)
    real(c_double) :: flux_c(1)
    integer(c_int) :: fate_c(1)
    integer(c_int) :: from_c
    call pure_disk_image(spacetime%handle, distance, inclination, int(direction, c_int), &
        disk_inner, disk_outer, tolerance, 1_c_size_t, [alpha], [beta], radius_c, redshift_c, &
        flux_c, fate_c, from_c)
    status = from_c
    if (present(radius)) radius = radius_c(1)
    if (present(redshift)) redshift = redshift_c(1)
    if (present(flux)) flux = flux_c(1)
    if (present(fate)) fate = fate_c(1)
  end subroutine
  integer function bk_image_frame(spacetime, direction, given, frame, error) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: direction
    real(c_double), intent(in) :: given(4)
    real(c_double), intent(out), optional :: frame(4)
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_image_frame(spacetime%handle, int(direction, c_int), given, frame, sentence, &
        sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function disk_pixels_one(spacetime, distance, inclination, direction, disk_inner, &
      disk_outer, tolerance, alpha, beta, pixel, fate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    real(c_double), intent(in) :: disk_inner
    real(c_double), intent(in) :: disk_outer
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(in) :: alpha
    real(c_double), intent(in) :: beta
    real(c_double), intent(out), optional :: pixel(8)
    integer, intent(out), optional :: fate
    integer(c_int) :: fate_c(1)
    status = c_disk_pixels(spacetime%handle, distance, inclination, int(direction, c_int), &
        disk_inner, disk_outer, tolerance, 1_c_size_t, [alpha], [beta], pixel, fate_c)
    if (present(fate)) fate = fate_c(1)
  end function

  integer function disk_pixels_many(spacetime, distance, inclination, direction, disk_inner, &
      disk_outer, tolerance, alpha, beta, pixel, fate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    real(c_double), intent(in) :: disk_inner
    real(c_double), intent(in) :: disk_outer
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(in) :: alpha(:)
    real(c_double), intent(in) :: beta(:)
    real(c_double), intent(out), optional, contiguous :: pixel(:, :)
    integer, intent(out), optional :: fate(:)
    integer(c_size_t) :: n_count
    integer(c_int), allocatable :: fate_c(:)
    n_count = size(alpha, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(alpha, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(beta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(pixel)) then
      if (any(shape(pixel, c_size_t) /= [integer(c_size_t) :: 8, n_count])) return
    end if
    if (present(fate)) then
      if (any(shape(fate, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (fate_c(n_count))
    status = c_disk_pixels(spacetime%handle, distance, inclination, int(direction, c_int), &
        disk_inner, disk_outer, tolerance, n_count, alpha, beta, pixel, fate_c)
    if (present(fate)) fate = fate_c
  end function

  pure subroutine bk_disk_pixels_at(spacetime, distance, inclination, direction, disk_inner, &
      disk_outer, tolerance, alpha, beta, status, pixel, fate)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    real(c_double), intent(in) :: disk_inner
    real(c_double), intent(in) :: disk_outer
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(in) :: alpha
    real(c_double), intent(in) :: beta
    real(c_double), intent(out), optional :: pixel(8)
    integer, intent(out), optional :: fate
    integer, intent(out) :: status
    integer(c_int) :: fate_c(1)
    integer(c_int) :: from_c
    call pure_disk_pixels(spacetime%handle, distance, inclination, int(direction, c_int), &
        disk_inner, disk_outer, tolerance, 1_c_size_t, [alpha], [beta], pixel, fate_c, from_c)
    status = from_c
    if (present(fate)) fate = fate_c(1)
  end subroutine
  integer function disk_crossing_one(spacetime, distance, inclination, direction, order, &
      tolerance, alpha, beta, crossing, fate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    integer, intent(in) :: order
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(in) :: alpha
    real(c_double), intent(in) :: beta
    real(c_double), intent(out), optional :: crossing(5)
    integer, intent(out), optional :: fate
    integer(c_int) :: fate_c(1)
    status = c_disk_crossing(spacetime%handle, distance, inclination, int(direction, c_int), &
        int(order, c_int), tolerance, 1_c_size_t, [alpha], [beta], crossing, fate_c)
    if (present(fate)) fate = fate_c(1)
  end function

  integer function disk_crossing_many(spacetime, distance, inclination, direction, order, &
      tolerance, alpha, beta, crossing, fate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    integer, intent(in) :: order
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(in) :: alpha(:)
    real(c_double), intent(in) :: beta(:)
    real(c_double), intent(out), optional, contiguous :: crossing(:, :)
    integer, intent(out), optional :: fate(:)
    integer(c_size_t) :: n_count
    integer(c_int), allocatable :: fate_c(:)
    n_count = size(alpha, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(alpha, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(beta, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(crossing)) then
      if (any(shape(crossing, c_size_t) /= [integer(c_size_t) :: 5, n_count])) return
    end if
    if (present(fate)) then
      if (any(shape(fate, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (fate_c(n_count))
    status = c_disk_crossing(spacetime%handle, distance, inclination, int(direction, c_int), &
        int(order, c_int), tolerance, n_count, alpha, beta, crossing, fate_c)
    if (present(fate)) fate = fate_c
  end function

  pure subroutine bk_disk_crossing_at(spacetime, distance, inclination, direction, order, &
      tolerance, alpha, beta, status, crossing, fate)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: distance
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    integer, intent(in) :: order
    real(c_double), intent(in) :: tolerance
    real(c_double), intent(in) :: alpha
    real(c_double), intent(in) :: beta
    real(c_double), intent(out), optional :: crossing(5)
    integer, intent(out), optional :: fate
    integer, intent(out) :: status
    integer(c_int) :: fate_c(1)
    integer(c_int) :: from_c
    call pure_disk_crossing(spacetime%handle, distance, inclination, int(direction, c_int), &
        int(order, c_int), tolerance, 1_c_size_t, [alpha], [beta], crossing, fate_c, from_c)
    status = from_c
    if (present(fate)) fate = fate_c(1)
  end subroutine
  integer function bk_disk_new(spacetime, inclination, direction, inner, outer, tolerance, &
      disk, error) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    real(c_double), intent(in) :: inner
    real(c_double), intent(in) :: outer
    real(c_double), intent(in) :: tolerance
    type(bk_disk), intent(out) :: disk
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_disk_new(spacetime%handle, inclination, int(direction, c_int), inner, outer, &
        tolerance, disk%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  integer function bk_disk_new_first_image(spacetime, inclination, direction, inner, outer, &
      tolerance, disk, error) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: inclination
    integer, intent(in) :: direction
    real(c_double), intent(in) :: inner
    real(c_double), intent(in) :: outer
    real(c_double), intent(in) :: tolerance
    type(bk_disk), intent(out) :: disk
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_disk_new_first_image(spacetime%handle, inclination, int(direction, c_int), &
        inner, outer, tolerance, disk%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
  subroutine bk_disk_free(disk)
    type(bk_disk), intent(inout) :: disk
    call c_disk_free(disk%handle)
    disk%handle = c_null_ptr
  end subroutine
  integer function lamp_post_one(spacetime, direction, height, photon_index, r, emissivity) &
      result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: direction
    real(c_double), intent(in) :: height
    real(c_double), intent(in) :: photon_index
    real(c_double), intent(in) :: r
    real(c_double), intent(out), optional :: emissivity
    real(c_double) :: emissivity_c(1)
    status = c_lamp_post(spacetime%handle, int(direction, c_int), height, photon_index, &
        1_c_size_t, [r], emissivity_c)
    if (present(emissivity)) emissivity = emissivity_c(1)
  end function

  integer function lamp_post_many(spacetime, direction, height, photon_index, r, emissivity) &
      result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: direction
    real(c_double), intent(in) :: height
    real(c_double), intent(in) :: photon_index
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(out), optional, contiguous :: emissivity(:)
    integer(c_size_t) :: n_count
    n_count = size(r, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(r, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(emissivity)) then
      if (any(shape(emissivity, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    status = c_lamp_post(spacetime%handle, int(direction, c_int), height, photon_index, &
        n_count, r, emissivity)
  end function

  pure subroutine bk_lamp_post_at(spacetime, direction, height, photon_index, r, status, emissivity)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: direction
    real(c_double), intent(in) :: height
    real(c_double), intent(in) :: photon_index
    real(c_double), intent(in) :: r
    real(c_double), intent(out), optional :: emissivity
    integer, intent(out) :: status
    real(c_double) :: emissivity_c(1)
    integer(c_int) :: from_c
    call pure_lamp_post(spacetime%handle, int(direction, c_int), height, photon_index, &
        1_c_size_t, [r], emissivity_c, from_c)
    status = from_c
    if (present(emissivity)) emissivity = emissivity_c(1)
  end subroutine
  integer function bk_lamp_shares(spacetime, direction, height, inner, outer, shares) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: direction
    real(c_double), intent(in) :: height
    real(c_double), intent(in) :: inner
    real(c_double), intent(in) :: outer
    real(c_double), intent(out), optional :: shares(4)
    status = c_lamp_shares(spacetime%handle, int(direction, c_int), height, inner, outer, shares)
  end function
  integer function quasinormal_modes_one(theories, zetas, l, m, n, resummed, spin, kerr, &
      shift, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zetas(:)
    integer, intent(in) :: l
    integer, intent(in) :: m
    integer, intent(in) :: n
    logical, intent(in) :: resummed
    real(c_double), intent(in) :: spin
    complex(c_double_complex), intent(out), optional :: kerr
    complex(c_double_complex), intent(out), optional :: shift(2)
    integer(c_size_t) :: n_zeta_count
    real(c_double) :: kerr_c(2)
    real(c_double) :: shift_c(2*2)
    n_zeta_count = size(zetas, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(zetas, c_size_t) /= [integer(c_size_t) :: n_zeta_count])) return
    status = c_quasinormal_modes(handle_of(tables), terminated(theories), zetas, n_zeta_count, &
        int(l, c_int), int(m, c_int), int(n, c_int), merge(1_c_int, 0_c_int, resummed), &
        1_c_size_t, [spin], kerr_c, shift_c)
    if (present(kerr)) kerr = cmplx(kerr_c(1), kerr_c(2), c_double_complex)
    if (present(shift)) shift = reshape(cmplx(shift_c(1::2), shift_c(2::2), c_double_complex), &
        shape(shift))
  end function

  integer function quasinormal_modes_many(theories, zetas, l, m, n, resummed, spin, kerr, &
      shift, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zetas(:)
    integer, intent(in) :: l
    integer, intent(in) :: m
    integer, intent(in) :: n
    logical, intent(in) :: resummed
    real(c_double), intent(in) :: spin(:)
    complex(c_double_complex), intent(out), optional :: kerr(:)
    complex(c_double_complex), intent(out), optional :: shift(:, :)
    integer(c_size_t) :: n_zeta_count
    integer(c_size_t) :: n_count
    real(c_double), allocatable :: kerr_c(:)
    real(c_double), allocatable :: shift_c(:)
    n_zeta_count = size(zetas, 1, c_size_t)
    n_count = size(spin, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(zetas, c_size_t) /= [integer(c_size_t) :: n_zeta_count])) return
    if (any(shape(spin, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(kerr)) then
      if (any(shape(kerr, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (kerr_c(2*n_count))
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    end if
    allocate (shift_c(2*2*n_count))
    status = c_quasinormal_modes(handle_of(tables), terminated(theories), zetas, n_zeta_count, &
        int(l, c_int), int(m, c_int), int(n, c_int), merge(1_c_int, 0_c_int, resummed), n_count, &
        spin, kerr_c, shift_c)
    if (present(kerr)) kerr = reshape(cmplx(kerr_c(1::2), kerr_c(2::2), c_double_complex), &
        shape(kerr))
    if (present(shift)) shift = reshape(cmplx(shift_c(1::2), shift_c(2::2), c_double_complex), &
        shape(shift))
  end function
  integer function quasinormal_samples_one(theories, l, m, n, options, couplings, mass, spin, &
      kerr, shift, matrix, statuses, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    integer, intent(in) :: l
    integer, intent(in) :: m
    integer, intent(in) :: n
    integer, intent(in) :: options
    real(c_double), intent(in) :: couplings(:)
    real(c_double), intent(in) :: mass
    real(c_double), intent(in) :: spin
    complex(c_double_complex), intent(out), optional :: kerr
    complex(c_double_complex), intent(out), optional :: shift(2)
    complex(c_double_complex), intent(out), optional :: matrix(2, 2)
    integer, intent(out), optional :: statuses
    integer(c_size_t) :: n_theory_count
    real(c_double) :: kerr_c(2)
    real(c_double) :: shift_c(2*2)
    real(c_double) :: matrix_c(2*2*2)
    integer(c_int) :: statuses_c(1)
    n_theory_count = size(couplings, 1, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(couplings, c_size_t) /= [integer(c_size_t) :: n_theory_count])) return
    status = c_quasinormal_samples(handle_of(tables), terminated(theories), n_theory_count, &
        int(l, c_int), int(m, c_int), int(n, c_int), int(options, c_int), 1_c_size_t, couplings, &
        [mass], [spin], kerr_c, shift_c, matrix_c, statuses_c)
    if (present(kerr)) kerr = cmplx(kerr_c(1), kerr_c(2), c_double_complex)
    if (present(shift)) shift = reshape(cmplx(shift_c(1::2), shift_c(2::2), c_double_complex), &
        shape(shift))
    if (present(matrix)) matrix = reshape(cmplx(matrix_c(1::2), matrix_c(2::2), &
        c_double_complex), shape(matrix))
    if (present(statuses)) statuses = statuses_c(1)
  end function

  integer function quasinormal_samples_many(theories, l, m, n, options, couplings, mass, spin, &
      kerr, shift, matrix, statuses, tables) result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    integer, intent(in) :: l
    integer, intent(in) :: m
    integer, intent(in) :: n
    integer, intent(in) :: options
    real(c_double), intent(in) :: couplings(:, :)
    real(c_double), intent(in) :: mass(:)
    real(c_double), intent(in) :: spin(:)
    complex(c_double_complex), intent(out), optional :: kerr(:)
    complex(c_double_complex), intent(out), optional :: shift(:, :)
    complex(c_double_complex), intent(out), optional :: matrix(:, :, :)
    integer, intent(out), optional :: statuses(:)
    integer(c_size_t) :: n_theory_count
    integer(c_size_t) :: n_count
    real(c_double), allocatable :: kerr_c(:)
    real(c_double), allocatable :: shift_c(:)
    real(c_double), allocatable :: matrix_c(:)
    integer(c_int), allocatable :: statuses_c(:)
    n_theory_count = size(couplings, 1, c_size_t)
    n_count = size(couplings, 2, c_size_t)
    status = BK_ERROR_ARGUMENT
    if (any(shape(couplings, c_size_t) /= [integer(c_size_t) :: n_theory_count, n_count])) return
    if (any(shape(mass, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (any(shape(spin, c_size_t) /= [integer(c_size_t) :: n_count])) return
    if (present(kerr)) then
      if (any(shape(kerr, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (kerr_c(2*n_count))
    if (present(shift)) then
      if (any(shape(shift, c_size_t) /= [integer(c_size_t) :: 2, n_count])) return
    end if
    allocate (shift_c(2*2*n_count))
    if (present(matrix)) then
      if (any(shape(matrix, c_size_t) /= [integer(c_size_t) :: 2, 2, n_count])) return
    end if
    allocate (matrix_c(2*2*2*n_count))
    if (present(statuses)) then
      if (any(shape(statuses, c_size_t) /= [integer(c_size_t) :: n_count])) return
    end if
    allocate (statuses_c(n_count))
    status = c_quasinormal_samples(handle_of(tables), terminated(theories), n_theory_count, &
        int(l, c_int), int(m, c_int), int(n, c_int), int(options, c_int), n_count, couplings, &
        mass, spin, kerr_c, shift_c, matrix_c, statuses_c)
    if (present(kerr)) kerr = reshape(cmplx(kerr_c(1::2), kerr_c(2::2), c_double_complex), &
        shape(kerr))
    if (present(shift)) shift = reshape(cmplx(shift_c(1::2), shift_c(2::2), c_double_complex), &
        shape(shift))
    if (present(matrix)) matrix = reshape(cmplx(matrix_c(1::2), matrix_c(2::2), &
        c_double_complex), shape(matrix))
    if (present(statuses)) statuses = statuses_c
  end function
  integer function bk_quasinormal_range(theories, l, m, n, min_spin, max_spin, error, tables) &
      result(status)
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(in) :: theories
    integer, intent(in) :: l
    integer, intent(in) :: m
    integer, intent(in) :: n
    real(c_double), intent(out), optional :: min_spin
    real(c_double), intent(out), optional :: max_spin
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_quasinormal_range(handle_of(tables), terminated(theories), int(l, c_int), &
        int(m, c_int), int(n, c_int), min_spin, max_spin, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function
end module
