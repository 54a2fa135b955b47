C     An old-style integrator's right-hand side: the black hole is in a
C     COMMON block, and the arrays have assumed sizes.
      SUBROUTINE DERIVS(N, Y, YDOT, IFAIL)
      USE BEYONDKERR
      USE ISO_C_BINDING, ONLY: C_INT64_T
      INTEGER N, IFAIL
      DOUBLE PRECISION Y(8,*), YDOT(8,*)
      INTEGER(C_INT64_T) HOLE
      COMMON /PARAMS/ HOLE
      IFAIL = BK_GEODESIC_RHS(BK_SPACETIME_FROM_INTEGER(HOLE),
     &                        Y(:,1:N), YDOT(:,1:N))
      END

      PROGRAM OLD
      USE BEYONDKERR
      USE ISO_C_BINDING, ONLY: C_INT64_T
      TYPE(BK_SPACETIME) MADE
      DOUBLE PRECISION Y(8), YDOT(8)
      INTEGER(C_INT64_T) HOLE
      COMMON /PARAMS/ HOLE
      DATA Y /0D0, 10D0, 1.2D0, 0D0, -0.95D0, 0D0, 1D0, 3D0/
      IF (BK_SPACETIME_NEW('sgb', 1D-3, 1D0, 0.9D0, BK_FORM_UNIFORM,
     &                     MADE) .LT. 0) STOP 1
      HOLE = BK_SPACETIME_TO_INTEGER(MADE)
      CALL DERIVS(1, Y, YDOT, IFAIL)
      IF (IFAIL .NE. BK_OK) STOP 2
      PRINT '(ES25.17)', YDOT
      CALL BK_SPACETIME_FREE(MADE)
      END
