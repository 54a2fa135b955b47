! Every procedure of the module, called as a Fortran user would. Run with floating-point traps on.
program module_test
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use beyondkerr
  implicit none
  type(bk_spacetime) :: hole, flat, copy
  type(bk_tables) :: tables, builtin, merged
  character(len=40) :: padded = 'sgb, dcs'
  character(len=12) :: short_error
  character(len=500) :: path, error
  real(dp) :: r(6) = [3, 4, 5, 6, 7, 8], theta(3) = [0.5_dp, 1.0_dp, 1.5_dp]
  real(dp) :: g(5), dg(5, 2), ddg(5, 3), gs(5, 3), dgs(5, 2, 3), wide(7, 3), h(4), hs(4, 3)
  real(dp) :: gamma(4, 4, 4), gammas(4, 4, 4, 3), states(8, 2), rates(8, 2), rate(8)
  real(dp) :: x, y, xs(3), pair(2), pairs(2, 1), three(3), threes(3, 1)

  call ok(bk_spacetime_new(padded, [1e-3_dp, 2e-3_dp], 1.0_dp, 0.9_dp, BK_FORM_UNIFORM, hole, error))
  call check(error == '', 'no sentence on success')
  call ok(bk_spacetime_new('kerr', [real(dp) ::], 1.0_dp, 0.0_dp, BK_FORM_UNIFORM, flat))
  call check(bk_spacetime_new('x', 1.0_dp, 1.0_dp, 0.0_dp, 0, copy, short_error) == BK_ERROR_NAME, 'a name')
  call check(short_error == 'unknown theo', 'a short buffer')

  call ok(bk_metric(hole, r(3), theta(2), g, dg, ddg))
  call ok(bk_metric(hole, r(::2), theta, gs, dgs))
  call check(all(gs(:, 2) == g) .and. all(dgs(:, :, 2) == dg), 'a strided batch')
  call ok(bk_inverse_metric(hole, r(::2), theta, wide(2:6, :)))
  call check(abs(wide(3, 2) * g(2) - 1) < 1e-14_dp, 'a strided output')
  call check(bk_metric(hole, r, theta, gs) == BK_ERROR_ARGUMENT, 'inputs of two sizes')
  call check(bk_metric(hole, r(:3), theta, wide) == BK_ERROR_ARGUMENT, 'an output of the wrong shape')
  call ok(bk_christoffel(hole, r(3), theta(2), gamma))
  call ok(bk_christoffel(hole, r(::2), theta, gammas))
  call check(all(gammas(:, :, :, 2) == gamma), 'the connection of a batch')
  call check(abs(gamma(2, 3, 3) + dg(3, 1) / (2 * g(2))) < 1e-13_dp, 'the upper index first')
  x = g(2)
  call ok(bk_metric_correction(hole, r(3), theta(2), g=g))
  xs = cos(theta)
  call ok(bk_deformation(hole, r(3), xs(2), h))
  call ok(bk_deformation(hole, r(::2), xs, hs))
  call check(abs(g(2) / (x - g(2)) / h(3) - 1) < 1e-12_dp .and. all(hs(:, 2) == h), 'the correction')
  call ok(bk_scalar(hole, BK_SCALAR_DCS, r(3), theta(2), x))
  call ok(bk_scalar(hole, BK_SCALAR_DCS, r(::2), theta, xs))
  call check(x < 0 .and. xs(2) == x, 'the scalar')

  states = spread([0, 4, 1, 0, -1, 0, 0, 0], 2, 2)
  call ok(bk_geodesic_rhs(flat, states, rates))
  call ok(bk_geodesic_rhs(flat, states(:, 1), rate))
  call near(rate(1) * rates(1, 2), 4.0_dp)
  call ok(bk_property(flat, 'horizon_radius   ', x))
  call near(x, 2.0_dp)
  call ok(bk_observable(flat, 'surface_gravity', kerr=x))
  call near(x, 0.25_dp)
  call ok(bk_ergosurface(flat, 1.0_dp, x))
  call ok(bk_ergosurface(flat, theta, xs))
  call near(x * xs(3), 4.0_dp)
  call ok(bk_shadow(flat, 1.0_dp, 2.0_dp, x, y))
  call ok(bk_shadow(flat, 1.0_dp, theta, xs))
  call near(x * xs(3), 27.0_dp)
  call ok(bk_epicyclic_frequencies(flat, 1 / 64.0_dp, pair))
  call ok(bk_epicyclic_frequencies(flat, [1 / 64.0_dp], pairs))
  call ok(bk_orbit_frequencies(flat, 16.0_dp, 0.0_dp, 1.0_dp, three))
  call ok(bk_orbit_frequencies(flat, [16.0_dp], [0.0_dp], [1.0_dp], threes))
  call near(three(1) * threes(1, 1), pair(1) * pairs(1, 1))
  call ok(bk_separatrix(flat, 0.5_dp, 1.0_dp, x))
  call ok(bk_separatrix(flat, theta / 2, theta / 2, xs))
  call near(x * xs(2), 49.0_dp)

  call check_newer_functions()
  call check_rays_and_samples()

  call get_command_argument(1, path)
  call ok(bk_tables_load(path, tables, error))
  call check(bk_theory_name(1, tables) == 'sgb' .and. bk_theory_name(2, tables) == '', 'the list')
  call check(bk_theory_text('axidilaton', 'sectors') == 'dcs,sgb', 'a theory''s text')
  call ok(bk_theory_range('sgb', x, tables=tables))
  call near(x, 0.3_dp)
  call check(bk_spacetime_new('sgb', 0.0_dp, 1.0_dp, 0.5_dp, 0, copy, tables=tables) == BK_ERROR_SPIN, 'its range')
  call check(bk_tables_merge(tables, builtin, merged) == BK_ERROR_TABLE, 'a conflict')
  call check(bk_tables_load_memory('{', merged, error) == BK_ERROR_TABLE, 'a table in memory')
  call check(index(error, 'cut short') > 0, 'its sentence')
  call ok(bk_spacetime_with_instruction_set(hole, 'portable', copy))
  call check(bk_instruction_set(copy) == 'portable' .and. bk_property_name(1) == 'mass', 'names')
  call check(bk_observable_name(1) == 'horizon_omega' .and. bk_status_text(0) == 'success', 'texts')
  call bk_tables_free(tables)
  call bk_spacetime_free(hole)
  call bk_spacetime_free(hole)
  call check(bk_metric(hole, 3.0_dp, 1.0_dp, g) == BK_ERROR_ARGUMENT, 'a freed handle')
  print '(a)', bk_version()

contains

  elemental real(dp) function g_tt(spacetime, radius)
    type(bk_spacetime), intent(in) :: spacetime
    real(dp), intent(in) :: radius
    real(dp) :: components(5)
    integer :: status
    call bk_metric_at(spacetime, radius, 1.0_dp, status, components)
    g_tt = merge(components(1), real(status, dp), status == BK_OK)
  end function

  subroutine check_newer_functions()
    real(dp) :: events(4, 2), moved(4, 2), jacobians(4, 4, 2), metrics(4, 4, 2), slopes(4, 4, 4, 2)
    real(dp) :: one(4, 4, 4), riemann(4, 4, 4, 4), jacobian(4, 4), lapse, rates(3, 2), low, high
    complex(dp) :: omega, shifts(2)
    type(bk_spacetime) :: resummed
    integer :: k, statuses(2)
    call check(all(abs(g_tt(flat, [4.0_dp, -1.0_dp]) - [-0.5_dp, -2.0_dp]) < 1e-15_dp), 'elemental')
    events = reshape([0, 4, 1, 0, 0, 3, 2, 1], [4, 2])
    do concurrent (k = 1:2)
      call bk_chart_christoffel_at(hole, BK_CHART_BOYER_LINDQUIST, events(:, k), statuses(k), slopes(:, :, :, k))
    end do
    call ok(bk_christoffel(hole, 3.0_dp, 2.0_dp, one))
    call check(all(statuses == BK_OK) .and. maxval(abs(one - slopes(:, :, :, 2))) <= 0, 'do concurrent')
    call ok(bk_chart_christoffel(hole, BK_CHART_BOYER_LINDQUIST, events, slopes))
    call near(slopes(2, 1, 4, 2), one(2, 1, 4))
    call ok(bk_chart_metric(flat, BK_CHART_KERR_SCHILD, events, metrics, dg=slopes))
    call near(metrics(1, 2, 1) * slopes(1, 2, 2, 1), -1 / 16.0_dp)
    call ok(bk_chart_transform(flat, BK_CHART_BOYER_LINDQUIST, BK_CHART_KERR_SCHILD, events, moved, jacobians))
    call ok(bk_chart_transform(flat, BK_CHART_BOYER_LINDQUIST, BK_CHART_KERR_SCHILD, events(:, 2), jacobian=jacobian))
    call near(jacobians(1, 2, 2) * jacobian(1, 2), 4.0_dp)
    call ok(bk_chart_riemann(flat, BK_CHART_KERR_SCHILD, events(:, 1), riemann))
    call near(riemann(1, 2, 1, 2), -1 / 32.0_dp)
    call ok(bk_chart_split(flat, BK_CHART_KERR_SCHILD, events(:, 1), lapse))
    call near(lapse**2, 2 / 3.0_dp)
    call ok(bk_chart_scalar(hole, BK_CHART_KERR_SCHILD, BK_SCALAR_SGB, events(:, 1), low))
    call ok(bk_scalar(hole, BK_SCALAR_SGB, 4.0_dp, 1.0_dp, high))
    call check(abs(low - high) <= 0, 'a scalar in a chart')

    call ok(bk_inspiral_rates(flat, 1.0_dp, [1e14_dp, 9.0_dp], [0.0_dp, 0.0_dp], [1.0_dp, 1.0_dp], rates))
    call near(rates(1, 1), -1e-28_dp / 6)
    call ok(bk_inspiral_step(flat, 1.0_dp, 1e14_dp, 0.0_dp, 1.0_dp, wide(:, 1)))
    call near(wide(1, 1), -1e-28_dp / 6)
    call ok(bk_inspiral_step(hole, 0.0_dp, [9.0_dp], [0.3_dp], [0.5_dp], fractions=threes))
    call ok(bk_orbit_frequencies(hole, 9.0_dp, 0.3_dp, 0.5_dp, three, xs))
    call check(abs(threes(3, 1) * three(3) / xs(3) - 1) < 1e-8_dp, 'the fractions of a step')
    call ok(bk_spacetime_resummed(bk_spacetime_from_integer(bk_spacetime_to_integer(flat)), resummed))
    call ok(bk_multipole(resummed, 0, rates(1:2, 1)))
    call near(rates(1, 1), 1.0_dp)
    call bk_spacetime_free(resummed)
    call ok(bk_quasinormal_modes('cubic_odd', [1e-3_dp], 2, 2, 0, .false., 0.0_dp, omega, shifts))
    call check(abs(omega - (0.373671684418_dp, -0.088962315689_dp)) < 1e-11_dp, 'a mode')
    call near(-aimag(shifts(1)), aimag(shifts(2)))
    call ok(bk_quasinormal_range('sgb', 2, 2, 0, low, high))
    call near(low * high, -0.999_dp**2)
    call ok(bk_zeta_from_length('sgb', 1.0_dp, 10.0_dp, low))
    call near(low, 1e-4_dp)
  end subroutine

  subroutine check_rays_and_samples()
    real(dp) :: rays(8, 4), ends(8, 4), path(8, 2), orbit(5), radii(4), lapse, shift(3), space(3, 3)
    real(dp), parameter :: alpha(4) = [0, 0, 5, 40], beta(4) = [1, 8, 4, 40]
    real(dp), allocatable :: buffer(:)
    complex(dp) :: omega(2), shifts(2, 2)
    type(bk_spacetime) :: rough, strong
    integer :: fates(4), same(4), statuses(2), k
    call ok(bk_spacetime_new_within('sgb', 1e-3_dp, 1.0_dp, 0.9_dp, BK_FORM_UNIFORM, 1e-6_dp, rough))
    call ok(bk_camera(rough, 1e3_dp, 0.3_dp, alpha, beta, rays))
    call ok(bk_trace(rough, rays, -huge(x), 1e3_dp, 4.0_dp, 20.0_dp, 1e-8_dp, ends, fates))
    call check(all(fates == [BK_FATE_HORIZON, BK_FATE_DISK, BK_FATE_DISK, BK_FATE_ESCAPED]), 'fates')
    call ok(bk_disk_image(rough, 1e3_dp, 0.3_dp, 1, 4.0_dp, 20.0_dp, 1e-8_dp, alpha, beta, radii, fate=same))
    call check(all(same == fates) .and. abs(radii(2) - ends(2, 2)) < 1e-6_dp, 'an image')
    do concurrent (k = 1:2)
      call bk_path_at(rough, rays(:, 3), -10.0_dp * k, 1e-10_dp, statuses(k), path(:, k))
    end do
    call check(all(statuses == BK_OK) .and. abs(path(2, 2) - 980) < 0.1_dp, 'a path')
    call ok(bk_circular_orbits(flat, 1, 16.0_dp, orbit))
    call near(orbit(2), 1 / 64.0_dp)
    call ok(bk_chart_split(hole, BK_CHART_BOYER_LINDQUIST, [0.0_dp, 4.0_dp, 0.0_dp, 0.0_dp], lapse, shift, space))

    call ok(bk_spacetime_with_strong_field(rough, strong))
    call ok(bk_inspiral_rates(strong, 1.0_dp, 9.0_dp, 0.0_dp, 1.0_dp, three))
    call ok(bk_spacetime_pack(strong, buffer))
    call check(three(1) < 0 .and. size(buffer) > 100, 'a strong field, and its buffer')
    call ok(bk_quasinormal_series('kerr', 2, 2, 0, buffer))
    call near(buffer(2), 0.999_dp)
    k = bk_quasinormal_samples('sgb', 2, 2, 0, 0, reshape([1e-3_dp, 1e-3_dp], [1, 2]), [2.0_dp, 1.0_dp], &
        [0.0_dp, 2.0_dp], omega, shifts, statuses=statuses)
    call check(all([k, statuses] == [BK_ERROR_SPIN, BK_OK, BK_ERROR_SPIN]), 'a sample past the tables')
    call check(abs(2 * omega(1) - (0.373671684418_dp, -0.088962315689_dp)) < 1e-11_dp, 'a mass')
    call bk_spacetime_free(strong)
    call bk_spacetime_free(rough)
    call a_family_and_its_disk()
  end subroutine

  subroutine a_family_and_its_disk()
    type(bk_spacetime) :: exact
    type(bk_disk) :: disk
    real(dp) :: low, high, entropy, shares(4), photons(3), line(1)
    real(dp), parameter :: emitted(3, 2) = reshape([0, 1, 0, 0, 1, 0], [3, 2])
    call ok(bk_coupling_range('sgb_exact', 0.3_dp, low, high))
    call check(bk_spacetime_new('sgb_exact', 1.01_dp * high, 1.0_dp, 0.3_dp, BK_FORM_UNIFORM, exact) &
        == BK_ERROR_NO_HOLE, 'past the table')
    call ok(bk_spacetime_new('sgb_exact', 0.08_dp, 1.0_dp, 0.3_dp, BK_FORM_UNIFORM, exact))
    call ok(bk_exact_observable(exact, 'entropy', entropy))
    call check(abs(entropy / 12.9267836338_dp - 1) < 1e-6_dp, 'an entropy')
    call ok(bk_lamp_shares(exact, 1, 5.0_dp, 0.0_dp, 400.0_dp, shares))
    call near(sum(shares(1:3)), 1.0_dp)
    call ok(bk_disk_new(exact, 1.0_dp, 1, 0.0_dp, 400.0_dp, 0.0_dp, disk))
    call ok(bk_disk_line(disk, limb=BK_LIMB_ISOTROPIC, edges=[0.0_dp, 9.0_dp], photons=line))
    call ok(bk_disk_reflection(disk, cosines=[0.0_dp, 1.0_dp], edges=[0.0_dp, 1.0_dp, 2.0_dp, 9.0_dp], &
        emitted=emitted, photons=photons))
    call check(abs(sum(photons) / line(1) - 1) < 1e-8_dp, 'a reflection')
    call bk_disk_free(disk)
    call bk_spacetime_free(exact)
  end subroutine

  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what
    if (.not. condition) error stop what
  end subroutine

  subroutine ok(status)
    integer, intent(in) :: status
    call check(status == BK_OK, bk_status_text(status))
  end subroutine

  subroutine near(actual, expected)
    real(dp), intent(in) :: actual, expected
    call check(abs(actual / expected - 1) < 1e-12_dp, 'a value of Schwarzschild')
  end subroutine
end program
