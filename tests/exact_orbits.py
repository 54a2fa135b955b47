"""The frequencies and actions of bound orbits in a metric taken as exact, from their paths."""

import numpy as np
from scipy.optimize import fsolve


def kerr_constants(a, p, e, x):
    """E, L_z and Q."""

    def radial(r, energy, total):
        momentum = x * total
        carter = (1 - x * x) * (total**2 + a * a * (1 - energy**2))
        delta = r * r - 2 * r + a * a
        turning = (energy * (r * r + a * a) - a * momentum) ** 2
        return turning - delta * (r * r + (momentum - a * energy) ** 2 + carter), momentum, carter

    # The potential vanishes at both turning points. Each equation is a quadratic form.
    def form(r):
        zero, ee, ll, both = (radial(r, *v)[0] for v in ((0, 0), (1, 0), (0, 1), (1, 1)))
        return zero, np.array([ll - zero, both - ee - ll + zero, ee - zero])

    (c1, f1), (c2, f2) = form(p / (1 + e)), form(p / (1 - e))
    quadratic = c2 * f1 - c1 * f2
    roots = [k for k in np.roots(quadratic).real if k > 0 and -c1 / np.polyval(f1, k) > 0]
    ratio = min(roots)
    energy = np.sqrt(-c1 / np.polyval(f1, ratio))
    return energy, *radial(p, energy, ratio * energy)[1:]


def kerr_actions(a, p, e, x):
    """J_r, J_theta and L_z."""
    energy, momentum, carter = kerr_constants(a, p, e, x)
    angle = np.pi * (np.arange(400) + 0.5) / 400
    r = p / (1 + e * np.cos(angle))
    delta = r * r - 2 * r + a * a
    potential = (energy * (r * r + a * a) - a * momentum) ** 2
    potential -= delta * (r * r + (momentum - a * energy) ** 2 + carter)
    radial = np.mean(np.sqrt(np.abs(potential)) / delta * r * r * e * np.sin(angle) / p)
    z2 = (1 - x * x) * np.cos(angle) ** 2
    root = np.sqrt((momentum / x) ** 2 + a * a * (1 - energy**2) * (1 - z2))
    # The peak at the pole is integrated in closed form, and gives |L_z|.
    polar = np.mean(root - x * x * (root - abs(momentum / x)) / (1 - z2)) - abs(momentum)
    return np.array([radial, polar, momentum])


def _path(hole, state, affine):
    """Its states and rates, and a smooth window over them."""
    states = hole.path(state, affine, 1e-13)
    if np.isnan(states).any():
        return None
    s = (np.arange(affine.size) + 0.5) / affine.size
    return states, hole.geodesic_rhs(states), np.exp(-1 / (s * (1 - s)))


def measured(hole, p, e, x, periods=40):
    """The Kerr label with the actions of an orbit near (p, e, x), and that orbit's frequencies.

    Means under a smooth window converge quickly on a torus. None if the orbit plunges.
    """
    a = hole.property("spin")
    _, momentum, carter = kerr_constants(a, p, e, x)
    r = p / (1 - e)
    tt, _, hh, pp, tp = hole.inverse_metric(r, np.pi / 2)
    half, rest = tp * momentum / tt, (pp * momentum**2 + hh * carter + 1) / tt
    state = [0, r, np.pi / 2, 0, -half - np.sqrt(half**2 - rest), 0, np.sqrt(carter), momentum]
    period = 2 * np.pi * (p / (1 - e * e)) ** 1.5 * 3
    samples = int(150 / (1 - e) ** 1.5)  # enough to follow each pass of the periapsis
    if (found := _path(hole, state, np.linspace(0, periods * period, periods * samples))) is None:
        return None
    states, rates, window = found
    time = window @ rates[:, 0]

    def between(values):
        return (window[1:] + window[:-1]) / 2 @ np.diff(values)

    def angle_of(value, rate):
        value = value - (value.max() + value.min()) / 2
        return np.unwrap(np.arctan2(-rate / np.abs(rate).max(), value / value.max()))

    r, chi = states[:, 1], np.cos(states[:, 2])
    elapsed = between(states[:, 0])
    radial = between(angle_of(np.log(r), rates[:, 1] / r)) / elapsed
    polar = between(angle_of(chi, -np.sin(states[:, 2]) * rates[:, 2] * r * r)) / elapsed
    omega = np.array([radial, polar, between(states[:, 3]) / elapsed])
    actions = [window @ (states[:, 5] * rates[:, 1]) / time / radial]
    total = -state[4] - window.sum() / time  # the sum of Omega_i J_i
    actions.append((total - actions[0] * radial - momentum * omega[2]) / polar)

    def miss(label):
        own = kerr_actions(a, *label)
        return [np.sqrt(own[0]) - np.sqrt(actions[0]), own[1] - actions[1], own[2] - momentum]

    with np.errstate(invalid="ignore"):
        try:
            label, _, ok, _ = fsolve(miss, [p, e, x], full_output=True, xtol=1e-11)
        except (ValueError, np.linalg.LinAlgError):
            return None
    return (label, omega) if ok == 1 and abs(label[2]) < 1 else None
