! BeyondKerr for Fortran 2018; beyondkerr.h describes each function. Compile this file with yours.
!
! Strings are ordinary, and may be padded with blanks. Lists are counted from 1. Outputs are
! optional, and the point is their last index: g(5, n), dg(5, 2, n), gamma(a, m, n, point).
! Given scalars, a function takes one point and drops that index.
module beyondkerr_c
  use, intrinsic :: iso_c_binding
  implicit none

  interface
    type(c_ptr) function c_version() &
        bind(c, name="bk_version")
      import
    end function

    type(c_ptr) function c_status_text(status) &
        bind(c, name="bk_status_text")
      import
      integer(c_int), value :: status
    end function

    integer(c_int) function c_tables_load(path, out, error, error_size) &
        bind(c, name="bk_tables_load")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_tables_load_memory(text, size, out, error, error_size) &
        bind(c, name="bk_tables_load_memory")
      import
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: size
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_tables_merge(first, second, out, error, error_size) &
        bind(c, name="bk_tables_merge")
      import
      type(c_ptr), value :: first, second
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    subroutine c_tables_free(tables) &
        bind(c, name="bk_tables_free")
      import
      type(c_ptr), value :: tables
    end subroutine

    type(c_ptr) function c_theory_name(tables, index) &
        bind(c, name="bk_theory_name")
      import
      type(c_ptr), value :: tables
      integer(c_size_t), value :: index
    end function

    type(c_ptr) function c_theory_text(tables, theory, key) &
        bind(c, name="bk_theory_text")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theory(*), key(*)
    end function

    integer(c_int) function c_theory_range(tables, theory, max_spin, accuracy) &
        bind(c, name="bk_theory_range")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theory(*)
      real(c_double), intent(out), optional :: max_spin, accuracy
    end function

    integer(c_int) function c_spacetime_new(tables, theories, zetas, count, mass, spin, form, &
        out, error, error_size) &
        bind(c, name="bk_spacetime_new")
      import
      type(c_ptr), value :: tables
      character(kind=c_char), intent(in) :: theories(*)
      real(c_double), intent(in) :: zetas(*)
      integer(c_size_t), value :: count
      real(c_double), value :: mass, spin
      integer(c_int), value :: form
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    subroutine c_spacetime_free(spacetime) &
        bind(c, name="bk_spacetime_free")
      import
      type(c_ptr), value :: spacetime
    end subroutine

    type(c_ptr) function c_instruction_set(spacetime) &
        bind(c, name="bk_instruction_set")
      import
      type(c_ptr), value :: spacetime
    end function

    integer(c_int) function c_spacetime_with_instruction_set(spacetime, name, &
        out, error, error_size) &
        bind(c, name="bk_spacetime_with_instruction_set")
      import
      type(c_ptr), value :: spacetime
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), intent(out) :: out
      character(kind=c_char), intent(out) :: error(*)
      integer(c_size_t), value :: error_size
    end function

    integer(c_int) function c_property(spacetime, name, value) &
        bind(c, name="bk_property")
      import
      type(c_ptr), value :: spacetime
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(out), optional :: value
    end function

    type(c_ptr) function c_property_name(index) &
        bind(c, name="bk_property_name")
      import
      integer(c_size_t), value :: index
    end function

    integer(c_int) function c_metric(spacetime, count, r, theta, g, dg, ddg) &
        bind(c, name="bk_metric")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*), theta(*)
      real(c_double), intent(out), optional :: g(*), dg(*), ddg(*)
    end function

    integer(c_int) function c_metric_correction(spacetime, count, r, theta, g, dg, ddg) &
        bind(c, name="bk_metric_correction")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*), theta(*)
      real(c_double), intent(out), optional :: g(*), dg(*), ddg(*)
    end function

    integer(c_int) function c_inverse_metric(spacetime, count, r, theta, g, dg, ddg) &
        bind(c, name="bk_inverse_metric")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*), theta(*)
      real(c_double), intent(out), optional :: g(*), dg(*), ddg(*)
    end function

    integer(c_int) function c_christoffel(spacetime, count, r, theta, gamma) &
        bind(c, name="bk_christoffel")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*), theta(*)
      real(c_double), intent(out), optional :: gamma(*)
    end function

    integer(c_int) function c_geodesic_rhs(spacetime, count, state, rate) &
        bind(c, name="bk_geodesic_rhs")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: state(*)
      real(c_double), intent(out), optional :: rate(*)
    end function

    integer(c_int) function c_scalar(spacetime, field, count, r, theta, phi, dphi, ddphi) &
        bind(c, name="bk_scalar")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      integer(c_int), value :: field
      real(c_double), intent(in) :: r(*), theta(*)
      real(c_double), intent(out), optional :: phi(*), dphi(*), ddphi(*)
    end function

    integer(c_int) function c_deformation(spacetime, count, r, chi, h, dh, ddh) &
        bind(c, name="bk_deformation")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: r(*), chi(*)
      real(c_double), intent(out), optional :: h(*), dh(*), ddh(*)
    end function

    integer(c_int) function c_observable(spacetime, name, kerr, shift) &
        bind(c, name="bk_observable")
      import
      type(c_ptr), value :: spacetime
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(out), optional :: kerr, shift
    end function

    type(c_ptr) function c_observable_name(index) &
        bind(c, name="bk_observable_name")
      import
      integer(c_size_t), value :: index
    end function

    integer(c_int) function c_ergosurface(spacetime, count, theta, kerr, shift) &
        bind(c, name="bk_ergosurface")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: theta(*)
      real(c_double), intent(out), optional :: kerr(*), shift(*)
    end function

    integer(c_int) function c_shadow(spacetime, inclination, count, angle, kerr, shift) &
        bind(c, name="bk_shadow")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), value :: inclination
      real(c_double), intent(in) :: angle(*)
      real(c_double), intent(out), optional :: kerr(*), shift(*)
    end function

    integer(c_int) function c_epicyclic_frequencies(spacetime, count, omega, kerr, shift) &
        bind(c, name="bk_epicyclic_frequencies")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: omega(*)
      real(c_double), intent(out), optional :: kerr(*), shift(*)
    end function

    integer(c_int) function c_orbit_frequencies(spacetime, count, p, e, x, kerr, shift) &
        bind(c, name="bk_orbit_frequencies")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: p(*), e(*), x(*)
      real(c_double), intent(out), optional :: kerr(*), shift(*)
    end function

    integer(c_int) function c_separatrix(spacetime, count, e, x, p) &
        bind(c, name="bk_separatrix")
      import
      type(c_ptr), value :: spacetime
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: e(*), x(*)
      real(c_double), intent(out), optional :: p(*)
    end function

    integer(c_size_t) function c_strlen(text) bind(c, name="strlen")
      import
      type(c_ptr), value :: text
    end function
  end interface
end module

module beyondkerr
  use beyondkerr_c
  implicit none
  private

  integer, parameter, public :: BK_OK = 0
  integer, parameter, public :: BK_WARNING_INSIDE_HORIZON = 1
  integer, parameter, public :: BK_WARNING_LARGE_COUPLING = 2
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
  integer, parameter, public :: BK_FORM_PUBLISHED = 0
  integer, parameter, public :: BK_FORM_UNIFORM = 1
  integer, parameter, public :: BK_SCALAR_SGB = 0
  integer, parameter, public :: BK_SCALAR_DCS = 1

  ! Tables that were never loaded are the built-in ones.
  type, public :: bk_tables
    type(c_ptr) :: handle = c_null_ptr
  end type

  type, public :: bk_spacetime
    type(c_ptr) :: handle = c_null_ptr
  end type

  public :: bk_version, bk_status_text, bk_tables_load, bk_tables_load_memory, bk_tables_merge
  public :: bk_tables_free, bk_theory_name, bk_theory_text, bk_theory_range
  public :: bk_spacetime_new, bk_spacetime_free, bk_instruction_set
  public :: bk_spacetime_with_instruction_set, bk_property, bk_property_name
  public :: bk_metric, bk_metric_correction, bk_inverse_metric, bk_christoffel, bk_geodesic_rhs
  public :: bk_deformation, bk_scalar, bk_observable, bk_observable_name, bk_ergosurface, bk_shadow
  public :: bk_epicyclic_frequencies, bk_orbit_frequencies, bk_separatrix

  interface bk_spacetime_new
    module procedure spacetime_new_one, spacetime_new_many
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
  interface bk_deformation
    module procedure deformation_one, deformation_many
  end interface
  interface bk_scalar
    module procedure scalar_one, scalar_many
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

  pure logical function misshapen(array, expected)
    real(c_double), intent(in), optional :: array(..)
    integer, intent(in) :: expected(:)
    misshapen = .false.
    if (present(array)) misshapen = any(shape(array) /= expected)
  end function

  type(c_ptr) function handle_of(tables)
    type(bk_tables), intent(in), optional :: tables
    handle_of = c_null_ptr
    if (present(tables)) handle_of = tables%handle
  end function

  function bk_version() result(text)
    character(len=:), allocatable :: text
    call copy_string(c_version(), text)
  end function

  function bk_status_text(status) result(text)
    integer, intent(in) :: status
    character(len=:), allocatable :: text
    call copy_string(c_status_text(status), text)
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
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_tables_load_memory(text, len(text, c_size_t), tables%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function

  integer function bk_tables_merge(first, second, tables, error) result(status)
    type(bk_tables), intent(in) :: first, second
    type(bk_tables), intent(out) :: tables
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_tables_merge(first%handle, second%handle, tables%handle, sentence, sentence_size)
    call copy_sentence(sentence, error)
  end function

  subroutine bk_tables_free(tables)
    type(bk_tables), intent(inout) :: tables
    call c_tables_free(tables%handle)
    tables%handle = c_null_ptr
  end subroutine

  function bk_theory_name(index, tables) result(text)
    integer, intent(in) :: index
    type(bk_tables), intent(in), optional :: tables
    character(len=:), allocatable :: text
    call copy_string(c_theory_name(handle_of(tables), index - 1_c_size_t), text)
  end function

  function bk_theory_text(theory, key, tables) result(text)
    character(len=*), intent(in) :: theory, key
    type(bk_tables), intent(in), optional :: tables
    character(len=:), allocatable :: text
    call copy_string(c_theory_text(handle_of(tables), terminated(theory), terminated(key)), text)
  end function

  integer function bk_theory_range(theory, max_spin, accuracy, tables) result(status)
    character(len=*), intent(in) :: theory
    real(c_double), intent(out), optional :: max_spin, accuracy
    type(bk_tables), intent(in), optional :: tables
    status = c_theory_range(handle_of(tables), terminated(theory), max_spin, accuracy)
  end function

  integer function spacetime_new_many(theories, zetas, mass, spin, form, spacetime, error, tables) &
      result(status)
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zetas(:), mass, spin
    integer, intent(in) :: form
    type(bk_spacetime), intent(out) :: spacetime
    type(bk_tables), intent(in), optional :: tables
    character(len=*), intent(out), optional :: error
    character(kind=c_char, len=sentence_size) :: sentence
    status = c_spacetime_new(handle_of(tables), terminated(theories), zetas, &
                size(zetas, kind=c_size_t), mass, spin, form, spacetime%handle, sentence, &
                sentence_size)
    call copy_sentence(sentence, error)
  end function

  integer function spacetime_new_one(theories, zeta, mass, spin, form, spacetime, error, tables) &
      result(status)
    character(len=*), intent(in) :: theories
    real(c_double), intent(in) :: zeta, mass, spin
    integer, intent(in) :: form
    type(bk_spacetime), intent(out) :: spacetime
    character(len=*), intent(out), optional :: error
    type(bk_tables), intent(in), optional :: tables
    status = spacetime_new_many(theories, [zeta], mass, spin, form, spacetime, error, tables)
  end function

  subroutine bk_spacetime_free(spacetime)
    type(bk_spacetime), intent(inout) :: spacetime
    call c_spacetime_free(spacetime%handle)
    spacetime%handle = c_null_ptr
  end subroutine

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
    real(c_double), intent(out) :: value
    status = c_property(spacetime%handle, terminated(name), value)
  end function

  function bk_property_name(index) result(text)
    integer, intent(in) :: index
    character(len=:), allocatable :: text
    call copy_string(c_property_name(index - 1_c_size_t), text)
  end function

  integer function bk_observable(spacetime, name, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    character(len=*), intent(in) :: name
    real(c_double), intent(out), optional :: kerr, shift
    status = c_observable(spacetime%handle, terminated(name), kerr, shift)
  end function

  function bk_observable_name(index) result(text)
    integer, intent(in) :: index
    character(len=:), allocatable :: text
    call copy_string(c_observable_name(index - 1_c_size_t), text)
  end function

  ! C has the upper index slowest, and Fortran has it first.
  integer function christoffel_one(spacetime, r, theta, gamma) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r, theta
    real(c_double), intent(out) :: gamma(4, 4, 4)
    real(c_double) :: from_c(4, 4, 4)
    integer :: a
    status = c_christoffel(spacetime%handle, 1_c_size_t, [r], [theta], from_c)
    do a = 1, 4
      gamma(a, :, :) = from_c(:, :, a)
    end do
  end function

  integer function christoffel_many(spacetime, r, theta, gamma) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:), theta(:)
    real(c_double), intent(out), contiguous :: gamma(:, :, :, :)
    integer :: i
    status = BK_ERROR_ARGUMENT
    if (size(theta) /= size(r) .or. misshapen(gamma, [4, 4, 4, size(r)])) return
    status = c_christoffel(spacetime%handle, size(r, kind=c_size_t), r, theta, gamma)
    do i = 1, size(r)
      gamma(:, :, :, i) = reshape(gamma(:, :, :, i), [4, 4, 4], order=[3, 2, 1])
    end do
  end function

  integer function geodesic_rhs_one(spacetime, state, rate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(8)
    real(c_double), intent(out) :: rate(8)
    status = c_geodesic_rhs(spacetime%handle, 1_c_size_t, state, rate)
  end function

  integer function geodesic_rhs_many(spacetime, state, rate) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: state(:, :)
    real(c_double), intent(out) :: rate(:, :)
    status = BK_ERROR_ARGUMENT
    if (size(state, 1) /= 8 .or. misshapen(rate, shape(state))) return
    status = c_geodesic_rhs(spacetime%handle, size(state, 2, c_size_t), state, rate)
  end function

  integer function metric_one(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r, theta
    real(c_double), intent(out), optional :: g(5), dg(5, 2), ddg(5, 3)
    status = c_metric(spacetime%handle, 1_c_size_t, [r], [theta], g, dg, ddg)
  end function

  integer function metric_many(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:), theta(:)
    real(c_double), intent(out), optional, contiguous :: g(:, :), dg(:, :, :), ddg(:, :, :)
    status = BK_ERROR_ARGUMENT
    if (size(theta) /= size(r)) return
    if (misshapen(g, [5, size(r)]) .or. &
        misshapen(dg, [5, 2, size(r)]) .or. &
        misshapen(ddg, [5, 3, size(r)])) return
    status = c_metric(spacetime%handle, size(r, kind=c_size_t), &
                r, theta, g, dg, ddg)
  end function

  integer function metric_correction_one(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r, theta
    real(c_double), intent(out), optional :: g(5), dg(5, 2), ddg(5, 3)
    status = c_metric_correction(spacetime%handle, 1_c_size_t, [r], [theta], g, dg, ddg)
  end function

  integer function metric_correction_many(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:), theta(:)
    real(c_double), intent(out), optional, contiguous :: g(:, :), dg(:, :, :), ddg(:, :, :)
    status = BK_ERROR_ARGUMENT
    if (size(theta) /= size(r)) return
    if (misshapen(g, [5, size(r)]) .or. &
        misshapen(dg, [5, 2, size(r)]) .or. &
        misshapen(ddg, [5, 3, size(r)])) return
    status = c_metric_correction(spacetime%handle, size(r, kind=c_size_t), &
                r, theta, g, dg, ddg)
  end function

  integer function inverse_metric_one(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r, theta
    real(c_double), intent(out), optional :: g(5), dg(5, 2), ddg(5, 3)
    status = c_inverse_metric(spacetime%handle, 1_c_size_t, [r], [theta], g, dg, ddg)
  end function

  integer function inverse_metric_many(spacetime, r, theta, g, dg, ddg) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:), theta(:)
    real(c_double), intent(out), optional, contiguous :: g(:, :), dg(:, :, :), ddg(:, :, :)
    status = BK_ERROR_ARGUMENT
    if (size(theta) /= size(r)) return
    if (misshapen(g, [5, size(r)]) .or. &
        misshapen(dg, [5, 2, size(r)]) .or. &
        misshapen(ddg, [5, 3, size(r)])) return
    status = c_inverse_metric(spacetime%handle, size(r, kind=c_size_t), &
                r, theta, g, dg, ddg)
  end function

  integer function deformation_one(spacetime, r, chi, h, dh, ddh) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r, chi
    real(c_double), intent(out), optional :: h(4), dh(4, 2), ddh(4, 3)
    status = c_deformation(spacetime%handle, 1_c_size_t, [r], [chi], h, dh, ddh)
  end function

  integer function deformation_many(spacetime, r, chi, h, dh, ddh) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: r(:), chi(:)
    real(c_double), intent(out), optional, contiguous :: h(:, :), dh(:, :, :), ddh(:, :, :)
    status = BK_ERROR_ARGUMENT
    if (size(chi) /= size(r)) return
    if (misshapen(h, [4, size(r)]) .or. &
        misshapen(dh, [4, 2, size(r)]) .or. &
        misshapen(ddh, [4, 3, size(r)])) return
    status = c_deformation(spacetime%handle, size(r, kind=c_size_t), &
                r, chi, h, dh, ddh)
  end function

  integer function scalar_one(spacetime, field, r, theta, phi, dphi, ddphi) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: field
    real(c_double), intent(in) :: r, theta
    real(c_double), intent(out), optional :: phi, dphi(2), ddphi(3)
    real(c_double) :: phis(1)
    status = c_scalar(spacetime%handle, field, 1_c_size_t, [r], [theta], phis, dphi, ddphi)
    if (present(phi)) phi = phis(1)
  end function

  integer function scalar_many(spacetime, field, r, theta, phi, dphi, ddphi) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    integer, intent(in) :: field
    real(c_double), intent(in) :: r(:), theta(:)
    real(c_double), intent(out), optional, contiguous :: phi(:), dphi(:, :), ddphi(:, :)
    status = BK_ERROR_ARGUMENT
    if (size(theta) /= size(r)) return
    if (misshapen(phi, [size(r)]) .or. &
        misshapen(dphi, [2, size(r)]) .or. &
        misshapen(ddphi, [3, size(r)])) return
    status = c_scalar(spacetime%handle, field, size(r, kind=c_size_t), &
                r, theta, phi, dphi, ddphi)
  end function

  integer function ergosurface_one(spacetime, theta, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: theta
    real(c_double), intent(out), optional :: kerr, shift
    real(c_double) :: kerrs(1), shifts(1)
    status = c_ergosurface(spacetime%handle, 1_c_size_t, [theta], kerrs, shifts)
    if (present(kerr)) kerr = kerrs(1)
    if (present(shift)) shift = shifts(1)
  end function

  integer function ergosurface_many(spacetime, theta, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: theta(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:), shift(:)
    status = BK_ERROR_ARGUMENT
    if (misshapen(kerr, [size(theta)]) .or. &
        misshapen(shift, [size(theta)])) return
    status = c_ergosurface(spacetime%handle, size(theta, kind=c_size_t), &
                theta, kerr, shift)
  end function

  integer function shadow_one(spacetime, inclination, angle, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: inclination
    real(c_double), intent(in) :: angle
    real(c_double), intent(out), optional :: kerr, shift
    real(c_double) :: kerrs(1), shifts(1)
    status = c_shadow(spacetime%handle, inclination, 1_c_size_t, [angle], kerrs, shifts)
    if (present(kerr)) kerr = kerrs(1)
    if (present(shift)) shift = shifts(1)
  end function

  integer function shadow_many(spacetime, inclination, angle, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: inclination
    real(c_double), intent(in) :: angle(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:), shift(:)
    status = BK_ERROR_ARGUMENT
    if (misshapen(kerr, [size(angle)]) .or. &
        misshapen(shift, [size(angle)])) return
    status = c_shadow(spacetime%handle, inclination, size(angle, kind=c_size_t), &
                angle, kerr, shift)
  end function

  integer function epicyclic_frequencies_one(spacetime, omega, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: omega
    real(c_double), intent(out), optional :: kerr(2), shift(2)
    status = c_epicyclic_frequencies(spacetime%handle, 1_c_size_t, [omega], kerr, shift)
  end function

  integer function epicyclic_frequencies_many(spacetime, omega, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: omega(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:, :), shift(:, :)
    status = BK_ERROR_ARGUMENT
    if (misshapen(kerr, [2, size(omega)]) .or. &
        misshapen(shift, [2, size(omega)])) return
    status = c_epicyclic_frequencies(spacetime%handle, size(omega, kind=c_size_t), &
                omega, kerr, shift)
  end function

  integer function orbit_frequencies_one(spacetime, p, e, x, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: p, e, x
    real(c_double), intent(out), optional :: kerr(3), shift(3)
    status = c_orbit_frequencies(spacetime%handle, 1_c_size_t, [p], [e], [x], kerr, shift)
  end function

  integer function orbit_frequencies_many(spacetime, p, e, x, kerr, shift) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: p(:), e(:), x(:)
    real(c_double), intent(out), optional, contiguous :: kerr(:, :), shift(:, :)
    status = BK_ERROR_ARGUMENT
    if (size(e) /= size(p) .or. size(x) /= size(p)) return
    if (misshapen(kerr, [3, size(p)]) .or. &
        misshapen(shift, [3, size(p)])) return
    status = c_orbit_frequencies(spacetime%handle, size(p, kind=c_size_t), &
                p, e, x, kerr, shift)
  end function

  integer function separatrix_one(spacetime, e, x, p) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: e, x
    real(c_double), intent(out), optional :: p
    real(c_double) :: ps(1)
    status = c_separatrix(spacetime%handle, 1_c_size_t, [e], [x], ps)
    if (present(p)) p = ps(1)
  end function

  integer function separatrix_many(spacetime, e, x, p) result(status)
    type(bk_spacetime), intent(in) :: spacetime
    real(c_double), intent(in) :: e(:), x(:)
    real(c_double), intent(out), optional, contiguous :: p(:)
    status = BK_ERROR_ARGUMENT
    if (size(x) /= size(e)) return
    if (misshapen(p, [size(e)])) return
    status = c_separatrix(spacetime%handle, size(e, kind=c_size_t), &
                e, x, p)
  end function
end module
