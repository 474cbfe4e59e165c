"""Tables of copies, as `Instances` draws them."""

from math import pi

from numpy.typing import NDArray

from gorka.arrays import Floats, Ints
from gorka.quick.lanes import span
from gorka.quick.loading import Kernel

# The first columns of the place, the angles, the scale and the paint; and single columns.
X, ROLL, LENGTH, RED = 0, 3, 6, 9
PITCH, HEADING, MODEL = 4, 5, 12


@Kernel
def spread(
    table: NDArray, places: NDArray, degrees: NDArray, scales: NDArray, paints: NDArray, models: NDArray
) -> None:
    """Part a table into VTK's arrays."""
    for at in span(len(table)):
        models[at, 0] = table[at, MODEL]
        for axis in range(3):
            places[at, axis], degrees[at, axis] = table[at, X + axis], table[at, ROLL + axis] * (180 / pi)
            scales[at, axis], paints[at, axis] = table[at, LENGTH + axis], table[at, RED + axis]


@Kernel
def blend(rows: Ints, owners: Ints, shares: Floats, parts: NDArray, table: NDArray) -> None:
    """Fill a table with some rows of `parts` [row, part, column], summed by the shares of their owners."""
    for at in span(len(rows)):
        row = rows[at]
        first, second = shares[0, owners[row]], shares[1, owners[row]]
        for column in range(table.shape[1]):
            table[at, column] = (
                parts[row, 0, column] + first * parts[row, 1, column] + second * parts[row, 2, column]
            )
