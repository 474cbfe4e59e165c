"""The pressure in retarders, which follows each order at a steady rate."""

from gorka.arrays import Floats, Ints
from gorka.quick.lanes import Groups, Lane, before, each, maximum, minimum
from gorka.quick.loading import Kernel


def pressure(ramps: Floats, order: Lane, elapsed_s: Lane) -> Lane:
    """`ramps` [order] has the pressure then, that ordered, and the times to close and to release."""
    then = ramps[order, 0]
    return minimum(
        maximum(ramps[order, 1], then - elapsed_s / ramps[order, 3]), then + elapsed_s / ramps[order, 2]
    )


@Kernel
def press(
    retarders: Ints,
    orders: Groups,
    stages: Ints,
    ramps: Floats,
    time_s: float,
    stage: Ints,
    pressures: Floats,
) -> None:
    for at in each(retarders):
        order = before(orders, at, time_s)
        stage[at], pressures[at] = stages[order], pressure(ramps, order, time_s - orders.values[order])
