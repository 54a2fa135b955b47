"""What the JAX versions of ringdown and of binaries share."""

from __future__ import annotations

from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from ._convert import NUMBER, Array, Scales, as_doubles


def lists_in(numbers: Array) -> list[Array]:
    """The lists that the library hands over, each with its length in front."""
    lists = []
    while numbers.size:
        lists.append(numbers[1 : 1 + int(numbers[0])])
        numbers = numbers[1 + lists[-1].size :]
    return lists


def precision() -> Any:
    """JAX remembers each array in the precision that it first had, so our caches note it."""
    return jax.dtypes.canonicalize_dtype(float)


def as_array(value: Any, name: str, scales: Scales = NUMBER) -> Any:
    is_traced = any(isinstance(leaf, jax.Array) for leaf in jax.tree_util.tree_leaves(value))
    return jnp.asarray(value if is_traced else as_doubles(value, name, scales), dtype=float)


def or_nan(is_good: Any, values: Any) -> Any:
    """No NaN is made for good samples, so that jax.debug_nans lets them pass."""
    nan = complex(np.nan, np.nan) if jnp.iscomplexobj(values) else np.nan
    return jnp.where(
        is_good.reshape(is_good.shape + (1,) * (values.ndim - is_good.ndim)), values, nan
    )


def chebyshev(t: Any, count: int) -> Any:
    """T_0 ... T_(count-1) along a new last axis, by T_(n+k) = 2 T_n T_k - T_(n-k)."""
    values = jnp.stack([jnp.ones_like(t), t], axis=-1)
    while values.shape[-1] < count:
        values = jnp.concatenate(
            [values, 2 * values[..., -1:] * values[..., 1:] - values[..., -2::-1]], axis=-1
        )
    return values[..., :count]
