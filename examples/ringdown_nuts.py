"""Injects a ringdown with a known coupling length, and recovers that with NumPyro's NUTS.

Usage: ringdown_nuts.py [DRAWS]
"""

import sys
from typing import Any

import jax
import jax.numpy as jnp
import matplotlib.pyplot as plt
import numpy as np
import numpyro
from numpyro.distributions import Normal, Uniform
from numpyro.infer import MCMC, NUTS, init_to_value

from beyondkerr.jax import quasinormal_modes

numpyro.enable_x64()
TIMES, NOISE = np.arange(128) / 4096, 2e-3  # seconds, and white noise in each sample
TRUTH = {"mass": 62.0, "spin": 0.68, "length_km": 40.0}
AMPLITUDES = np.array([[1.0, 0.2], [0.25, -0.2]])  # of each mode's cosine and sine


def strain(amplitudes: Any, mass: Any, spin: Any, length_km: Any) -> Any:
    """The polar (2,2,0) and (3,3,0) modes in scalar Gauss-Bonnet gravity."""
    total = jnp.zeros(TIMES.size)
    for (cosine, sine), mode in zip(amplitudes, [(2, 2, 0), (3, 3, 0)]):
        modes = quasinormal_modes(
            "sgb", spin=spin, mode=mode, solar_masses=mass, length_km=length_km
        )
        phase = 2 * np.pi * modes.hertz(mass)[0] * TIMES
        decay = jnp.exp(-TIMES / modes.damping_seconds(mass)[0])
        total += decay * (cosine * jnp.cos(phase) + sine * jnp.sin(phase))
    return total


def model(data: Any) -> None:
    # The ringdown alone hardly tells the coupling from the mass and the spin. Their priors stand
    # for what the inspiral has measured.
    mass = numpyro.sample("mass", Normal(62, 0.1))
    spin = numpyro.sample("spin", Normal(0.68, 0.002))
    length = numpyro.sample("length_km", Uniform(0, 50))
    amplitudes = numpyro.sample("amplitudes", Normal(0, 1).expand([2, 2]))
    numpyro.sample("data", Normal(strain(amplitudes, mass, spin, length), NOISE), obs=data)


def draw(draws: int) -> Any:
    data = strain(AMPLITUDES, **TRUTH) + NOISE * np.random.default_rng(1).normal(size=TIMES.size)
    start = init_to_value(
        values={"mass": 62.0, "spin": 0.68, "length_km": 25.0, "amplitudes": AMPLITUDES}
    )
    kernel = NUTS(model, dense_mass=True, init_strategy=start)
    chain = MCMC(kernel, num_warmup=400, num_samples=draws, progress_bar=sys.stderr.isatty())
    chain.run(jax.random.PRNGKey(1), data)
    lengths, masses = (np.asarray(chain.get_samples()[name]) for name in ("length_km", "mass"))
    low, middle, high = np.percentile(lengths, [0.5, 50, 99.5])
    print(f"The length is {middle:.1f} km, and from {low:.1f} to {high:.1f} with 99% probability")

    figure, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4), layout="constrained")
    left.hist(lengths, 40, density=True)
    left.axvline(TRUTH["length_km"], color="black")
    left.set(xlabel="coupling length, km", ylabel="posterior")
    right.plot(lengths, masses, ".", markersize=2)
    right.plot(TRUTH["length_km"], TRUTH["mass"], "k+", markersize=14)
    right.set(xlabel="coupling length, km", ylabel="solar masses")
    figure.suptitle("The priors on the mass and the spin are tight, as from the inspiral")
    return figure


if __name__ == "__main__":
    draw(int(sys.argv[1]) if sys.argv[1:] else 4000).savefig("posterior.png")
