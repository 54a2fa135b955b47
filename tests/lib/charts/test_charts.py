"""The uniform form as an exact black hole, and the charts that cross its horizon."""

import numpy as np
import pytest

import beyondkerr as bk
from helpers import EVEN, ODD, assert_below, with_deformation

SPINS = [0.5, 0.9, 0.99, 0.999, 0.9999]
INGOING = ["kerr-schild", "cartesian"]
RANDOM = np.random.default_rng(7)


def events(r, theta):
    r, theta = np.broadcast_arrays(r, theta)
    return np.stack([0.3 + 0 * r, r, theta, 0.7 + 0 * r], axis=-1)


def in_chart(hole, name, spherical):
    return hole.chart("kerr-schild").transform(name, spherical)[0]


@pytest.fixture(scope="module", params=[0.0, -0.7, 0.998])
def hole(request):
    zetas = 1e-3 * np.array([1, 0.7, 0.3, 0.5, 0.02, 0.01])
    theories = "sgb,dcs,cubic_odd,mixing,quartic_tt,quartic_ct"
    return bk.Spacetime(theories, zetas, spin=request.param, mass=2)


@pytest.mark.parametrize("sector", EVEN + ODD)
def test_the_horizon_is_a_killing_horizon_at_finite_coupling(sector):
    errors = {name: [] for name in ("kappa", "omega", "g^rr", "axis", "mass and spin")}
    for spin in SPINS:
        hole = with_deformation(sector, spin, 0.1)
        assert 0.09 < hole.property("max_deformation") <= 0.1
        chart = hole.chart("kerr-schild")
        x = events(hole.property("horizon_radius"), np.linspace(0.01, 3.13, 41))
        g, inverse, dg = chart.metric_derivatives(x)
        omega = -g[:, 0, 3] / g[:, 3, 3]
        generator = np.array([1, 0, 0, omega.mean()])
        # The gradient of the generator's norm is -2 kappa times the generator.
        kappa = -0.5 * (dg[:, 1] @ generator @ generator) / (g[:, 1] @ generator)
        errors["kappa"].append(np.ptp(kappa) / kappa.mean())
        errors["omega"].append(np.ptp(omega) / omega.mean())
        errors["g^rr"].append(np.abs(inverse[:, 1, 1]).max())
        g = hole.metric(x[0, 1] * np.array([[1.001], [1.5], [9]]), [1e-8, np.pi - 1e-8])
        errors["axis"].append(g[..., 3] / g[..., 2] / np.sin([1e-8, np.pi - 1e-8]) ** 2 - 1)
        far = 1e13
        g, dg = hole.metric_derivatives(far, 1)
        errors["mass and spin"] += [
            -0.5 * far**2 * dg[0, 0] - 1,
            -0.5 * far * g[4] / np.sin(1) ** 2 - spin,
            g[1] - 1,
        ]
    for name, values in errors.items():
        assert_below(np.array(values), 1e-10, name)


def test_without_a_coupling_the_charts_are_kerr_schild():
    errors = []
    for a in (0, 0.9, -0.998):
        hole = bk.Spacetime("sgb", 0, spin=a)
        r, theta = np.geomspace(0.5, 50, 200), RANDOM.uniform(0, np.pi, 200)
        sigma, sin2 = r**2 + (a * np.cos(theta)) ** 2, np.sin(theta) ** 2
        _, x, y, z = in_chart(hole, "cartesian", events(r, theta)).T
        flat = np.zeros((200, 4, 4))
        flat[:, range(4), range(4)] = np.stack([-(r**0), r**0, sigma, (r**2 + a**2) * sin2], -1)
        flat[:, 1, 3] = flat[:, 3, 1] = -a * sin2
        ring = r**2 + a**2
        for name, background, null in (
            ("kerr-schild", flat, [r**0, r**0, 0 * r, -a * sin2]),
            (
                "cartesian",
                np.diag([-1, 1, 1, 1]),
                [r**0, (r * x + a * y) / ring, (r * y - a * x) / ring, z / r],
            ),
        ):
            expected = background + np.einsum("p,ap,bp->pab", 2 * r / sigma, null, null)
            actual = hole.chart(name).metric(in_chart(hole, name, events(r, theta)))
            errors.append(np.abs(actual - expected).max((1, 2)) / np.abs(expected).max((1, 2)))
    assert_below(errors, 1e-14, "the charts against Kerr-Schild")


@pytest.mark.parametrize("name", INGOING)
def test_the_charts_agree_through_the_jacobian(hole, name):
    r = hole.property("horizon_radius") * np.geomspace(1.02, 30, 60)
    x = events(r, RANDOM.uniform(0.2, 2.9, 60))
    plain, chart = hole.chart("boyer-lindquist"), hole.chart(name)
    y, j = plain.transform(name, x)

    def relative(actual, expected):
        size = np.abs(expected).reshape(60, -1).max(1)
        return np.abs(actual - expected).reshape(60, -1).max(1) / size

    pulled = np.einsum("pab,pac,pbd->pcd", chart.metric(y), j, j)
    assert_below(relative(pulled, plain.metric(x)), 1e-12, "the metric through the Jacobian")
    pulled = np.einsum("pabcd,pae,pbf,pcg,pdh->pefgh", chart.riemann(y), j, j, j, j, optimize=True)
    assert_below(relative(pulled, plain.riemann(x)), 1e-10, "the Riemann tensor through it")
    gradient = np.einsum("pa,pab->pb", chart.scalar("dcs", y)[1], j)
    assert_below(gradient - plain.scalar("dcs", x)[1], 1e-15, "the scalar's gradient through it")

    back, inverse = chart.transform("boyer-lindquist", y)
    assert_below(np.exp(1j * back) - np.exp(1j * x), 1e-12, "a round trip")
    assert_below(inverse @ j - np.eye(4), 1e-11, "the two Jacobians")
    for k, step in enumerate(1e-6 * np.eye(4)):
        slope = (plain.transform(name, x + step)[0] - plain.transform(name, x - step)[0]) / 2e-6
        assert_below(relative(slope, j[..., k]), 1e-7, "the Jacobian against differences")


@pytest.mark.parametrize("name", INGOING)
def test_inside_the_horizon_and_on_the_axis_all_is_smooth(hole, name):
    r = 2 * np.geomspace(0.5, 3, 41)[:, None]
    x = in_chart(hole, name, events(r, [0, 1e-9, 0.4, np.pi / 2, 2.5, np.pi]))
    chart = hole.chart(name)
    g, inverse, dg = chart.metric_derivatives(x)
    gamma, riemann, split = chart.christoffel(x), chart.riemann(x), chart.split(x)
    assert all(np.isfinite(part).all() for part in (g, inverse, dg, gamma, riemann, *split))
    assert (split.lapse > 0).all()
    if name == "kerr-schild":  # whose own angles are singular on the axis
        x, g, inverse, dg, gamma, riemann = (p[:, 2:5] for p in (x, g, inverse, dg, gamma, riemann))
    assert (np.linalg.eigvalsh(g[..., 1:, 1:]) > 0).all()
    assert (np.linalg.det(g) < 0).all()
    assert_below(g @ inverse - np.eye(4), 1e-13, "the inverse")

    def slopes(function):
        steps = 1e-6 * np.eye(4)
        return np.stack([(function(x + h) - function(x - h)) / 2e-6 for h in steps], axis=2)

    assert_below((slopes(chart.metric) - dg) / np.abs(dg).max(), 1e-8, "dg against differences")
    half = np.einsum("...cadb->...abcd", slopes(chart.christoffel))
    half += np.einsum("...ace,...edb->...abcd", gamma, gamma)
    expected = np.einsum("...ea,...abcd->...ebcd", g, half - half.swapaxes(-1, -2))
    assert_below((riemann - expected) / np.abs(riemann).max(), 1e-7, "Riemann against differences")


@pytest.mark.parametrize("name", INGOING)
def test_differences_across_the_horizon_show_no_jump(hole, name):
    r = hole.property("horizon_radius") + 1e-8 * np.arange(-3.5, 4)[:, None]
    x = in_chart(hole, name, events(r, np.linspace(0, np.pi, 9)))
    g, _, dg = hole.chart(name).metric_derivatives(x)
    assert_below(np.diff(g, 2, axis=0) / np.abs(g).max(), 3e-15, "second differences of g")
    assert_below(np.diff(dg, 2, axis=0) / np.abs(dg).max(), 1e-12, "second differences of dg")


def test_the_split_is_that_of_the_metric(hole):
    chart = hole.chart("cartesian")
    x = RANDOM.uniform(0.7, 4, (50, 4))
    g, _, dg = chart.metric_derivatives(x)
    lapse, shift, metric, curvature = chart.split(x)
    assert_below(
        np.einsum("pij,pi,pj->p", metric, shift, shift) - lapse**2 - g[:, 0, 0], 1e-14, "g_tt"
    )
    # 2 alpha K_ij is the Lie derivative of gamma_ij along the shift.
    d_lower = dg[:, 1:, 0, 1:]
    d_gamma = dg[:, 1:, 1:, 1:]
    half = d_lower - np.einsum("pk,pikj->pij", shift, d_gamma)
    lie = half + half.swapaxes(1, 2) + np.einsum("pk,pkij->pij", shift, d_gamma)
    assert_below(2 * lapse[:, None, None] * curvature - lie, 1e-13, "K_ij")


@pytest.mark.filterwarnings("ignore::beyondkerr.InsideHorizonWarning")
def test_the_statuses_of_charts(hole):
    with pytest.raises(bk.BeyondKerrError, match="uniform form"):
        bk.Spacetime("sgb", 1e-3, spin=0.5, form="published").chart("cartesian")
    with pytest.raises(bk.PointError, match="spacelike"):
        hole.chart("boyer-lindquist").split([0, 0.98 * hole.property("horizon_radius"), 1, 0])
    for bad in ([0, 0, 0, 0], [np.nan, 3, 1, 1], [0, 3, 1, np.inf]):
        with pytest.raises(bk.PointError, match=r"index \[5\]") as caught:
            hole.chart("cartesian").metric([*5 * [[0, 3, 1, 1]], bad, *3 * [[0, 3, 1, 1]]])
        assert np.isnan(caught.value.result[0]).all((1, 2)).tolist() == [i == 5 for i in range(9)]
    with pytest.warns(bk.LargeCouplingWarning):
        strong = bk.Spacetime("quartic_cc", 0.3, spin=0.9)
    with pytest.warns(bk.LargeCouplingWarning):
        strong.chart("kerr-schild").metric(
            events(np.linspace(0.5, 2, 30)[:, None], [0.1, 0.8, 1.5])
        )


def test_the_uniform_form_passes_a_spin_of_one_where_the_theory_does():
    hole = bk.Spacetime("sgb", 1e-2, spin=1.001)
    assert hole.property("background_spin") < 1
    assert np.isfinite(hole.chart("cartesian").metric([0, 1, 0, 0.5])).all()
    for each in (hole, hole.resummed()):
        for ask in (
            lambda h: h.observable("horizon_omega"),
            lambda h: h.shadow(1, 0),
            lambda h: h.separatrix(0, 1),
        ):
            with pytest.raises(bk.BeyondKerrError, match="no Kerr hole"):
                ask(each)


def test_the_advice_past_the_corrected_extremal_limit_can_be_followed():
    with pytest.warns(bk.LargeCouplingWarning, match="largest spin allowed") as warned:
        bk.Spacetime("cubic_even", 1e-3, spin=0.9999, form="published")
    assert "would bring it" not in str(warned[0].message)
    with pytest.raises(bk.BeyondKerrError, match="corrected extremal limit") as caught:
        bk.Spacetime("cubic_even", 1e-3, spin=0.9999)
    largest = float(str(caught.value).split()[-1])
    assert bk.Spacetime("cubic_even", 1e-3, spin=largest).property("background_spin") > 0.9999
    with pytest.raises(bk.BeyondKerrError):
        bk.Spacetime("cubic_even", 1e-3, spin=largest + 1e-6)
