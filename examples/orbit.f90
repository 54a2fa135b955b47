! Four orbits around an axi-dilaton black hole of spin 0.99, on OpenMP threads that share a handle.
!   gfortran -O2 -fopenmp $(pkg-config --variable=fortran_module beyondkerr) orbit.f90 \
!     $(pkg-config --libs beyondkerr)
program orbit
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use beyondkerr
  implicit none
  real(dp), parameter :: pi = acos(-1.0_dp), step = 0.01_dp
  type(bk_spacetime) :: hole
  character(len=256) :: error
  real(dp) :: y(8), start(3), drift(3, 4)
  integer :: i

  if (bk_spacetime_new('axidilaton', 1e-3_dp, 1.0_dp, 0.99_dp, BK_FORM_UNIFORM, hole, error) < 0) &
    error stop trim(error)

  !$omp parallel do private(y, start)
  do i = 1, 4
    y = [0.0_dp, 6.0_dp, pi / 2, 0.0_dp, 1.0_dp, 0.0_dp, 0.01_dp * i, 0.053_dp]
    start = constants(y)
    y(5:8) = y(5:8) / start(3)  ! to unit rest mass
    start = constants(y)
    do while (y(4) < 100 * 2 * pi)
      call runge_kutta_step(y)
    end do
    drift(:, i) = abs(constants(y) / start - 1)
  end do

  print '(3a)', '100 orbits on the ', bk_instruction_set(hole), ' path'
  print '("energy: drift", es8.1, "; angular momentum: drift", es8.1, "; rest mass: drift", es8.1)', drift
  call bk_spacetime_free(hole)

contains

  ! s is x^mu and then u^mu.
  function rate(s)
    real(dp), intent(in) :: s(8)
    real(dp) :: rate(8), gamma(4, 4, 4)
    integer :: a
    if (bk_christoffel(hole, s(2), s(3), gamma) /= BK_OK) error stop 'the orbit fell in'
    rate(1:4) = s(5:8)
    do a = 1, 4
      rate(4 + a) = -dot_product(s(5:8), matmul(gamma(a, :, :), s(5:8)))
    end do
  end function

  subroutine runge_kutta_step(s)
    real(dp), intent(inout) :: s(8)
    real(dp) :: k1(8), k2(8), k3(8)
    k1 = rate(s)
    k2 = rate(s + step / 2 * k1)
    k3 = rate(s + step / 2 * k2)
    s = s + step / 6 * (k1 + 2 * (k2 + k3) + rate(s + step * k3))
  end subroutine

  ! Energy, angular momentum and rest mass.
  function constants(s) result(c)
    real(dp), intent(in) :: s(8)
    real(dp) :: c(3), g(5)
    if (bk_metric(hole, s(2), s(3), g) /= BK_OK) error stop 'the orbit fell in'
    c(1) = -(g(1) * s(5) + g(5) * s(8))
    c(2) = g(5) * s(5) + g(4) * s(8)
    c(3) = sqrt(c(1) * s(5) - c(2) * s(8) - g(2) * s(6)**2 - g(3) * s(7)**2)
  end function
end program
