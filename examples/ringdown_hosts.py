"""Our quasinormal modes in two samplers: bilby, and the package `ringdown`."""

from typing import Any

import bilby
import jax.numpy as jnp
import numpy as np
import numpyro
from numpyro.distributions import Uniform

import beyondkerr
from beyondkerr.jax import quasinormal_modes


class Tone(bilby.Likelihood):  # type: ignore[misc]
    """A measured frequency and damping time."""

    def log_likelihood(self, parameters: dict[str, float]) -> float:
        mass, spin, length = (parameters[name] for name in ("mass", "spin", "length"))
        modes = beyondkerr.quasinormal_modes(
            "sgb", spin=spin, solar_masses=mass, length_km=length, errors="nan"
        )
        hertz, seconds = modes.hertz(mass)[0], modes.damping_seconds(mass)[0]
        misfit = ((hertz - 273) / 2) ** 2 + ((seconds - 3.75e-3) / 1e-4) ** 2
        return float(-misfit / 2 if np.isfinite(misfit) else -np.inf)


def in_ringdown(fit: Any) -> Any:
    """A model for NumPyro, from a `ringdown.Fit` with its data, noise and target.

    It is that package's model of free damped tones, with our frequencies.
    Run it on `fit.run_input`.
    """
    import ringdown

    tones = ringdown.model.make_model(
        2, 1e-20 / fit.strain_scale, f_min=0, f_max=1e4, g_min=0, g_max=1e4
    )

    def model(*data: Any) -> None:
        mass = numpyro.sample("mass", Uniform(40, 100))
        spin = numpyro.sample("spin", Uniform(0, 0.95))
        length = numpyro.sample("length_km", Uniform(0, 30))
        modes = [
            quasinormal_modes("sgb", mode=(2, 2, n), spin=spin, solar_masses=mass, length_km=length)
            for n in (0, 1)
        ]
        f = jnp.stack([each.hertz(mass)[0] for each in modes])
        g = jnp.stack([1 / each.damping_seconds(mass)[0] for each in modes])
        numpyro.handlers.block(
            numpyro.handlers.substitute(tones, {"f": f, "g": g}), hide=["f", "g"]
        )(*data)

    return model


if __name__ == "__main__":
    priors = {
        "mass": bilby.prior.Gaussian(62, 0.5),
        "spin": bilby.prior.Gaussian(0.68, 0.01),
        "length": bilby.prior.Uniform(0, 50),
    }
    result = bilby.run_sampler(Tone(), priors, sampler="dynesty", nlive=200, sample="unif")
    print(result.posterior["length"].quantile(0.9))
