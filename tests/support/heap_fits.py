"""Ways to read a heap's angle from its grains, which share no code with the product's own."""

import numpy as np


def by_envelope(x, z, columns=40):
    """Fit lines to the highest grain of each column, between 20 % and 80 % of the height."""
    column = np.digitize(x, np.linspace(x.min(), x.max(), columns + 1)[1:-1])
    tops = np.array([np.where(column == each, z, -1).argmax() for each in np.unique(column)])
    tops = tops[abs(z[tops] / z.max() - 0.5) < 0.3]
    left = x[tops] < np.median(x)
    return np.mean([_degrees(abs(np.polyfit(x[side], z[side], 1)[0])) for side in (tops[left], tops[~left])])


def by_extent(x, z):
    """Height over half-width. 2 % of a triangle lies above 0.86 H, and as much beyond ±0.86 W."""
    return _degrees(np.percentile(z, 98) / (np.ptp(np.percentile(x, [1, 99])) / 2))


def by_moments(x, z):
    """A triangle's variances are H²/18 and W²/6."""
    return _degrees(np.sqrt(3) * z.std() / x.std())


def _degrees(slope):
    return float(np.degrees(np.arctan(slope)))


FITS = by_envelope, by_extent, by_moments


def fits(grains, source="chute"):
    """The two heaps under hatches are first pushed together, as if the raised track were not there."""
    x, z = np.array(grains).T
    if source == "hatch":
        x = x - np.sign(x) * abs(x).min()
    return [fit(x, z) for fit in FITS]
