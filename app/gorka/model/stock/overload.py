"""The one check for a wagon that carries more than it may."""

from collections.abc import Iterable
from itertools import groupby

from gorka.model.messages import Message
from gorka.model.stock.vehicle import Vehicle

_ROUNDING_KG = 1000.0  # lists round the cargo up to whole tonnes


def overload_kg(wagon: Vehicle) -> float:
    """Return by how much a wagon's cargo exceeds its capacity, or 0."""
    excess_kg = wagon.cargo_kg - wagon.capacity_kg
    return excess_kg if excess_kg > _ROUNDING_KG and not wagon.traction else 0.0


def overload_warning(wagon: Vehicle) -> Message | None:
    """Return nothing for a wagon within its capacity."""
    if not overload_kg(wagon):
        return None
    cargo_t, capacity_t = wagon.cargo_kg / 1e3, wagon.capacity_kg / 1e3
    return Message(
        "Wagon {} is overloaded: it carries {:.1f} t, and takes {:g} t.", wagon.number, cargo_t, capacity_t
    )


def overloads_in_train(vehicles: Iterable[Vehicle]) -> list[str]:
    """Return a warning for each run of wagons that are overloaded alike."""
    warnings: list[str] = []
    for (excess_kg, cargo_kg, capacity_kg), run in groupby(
        vehicles, lambda each: (overload_kg(each), each.cargo_kg, each.capacity_kg)
    ):
        first, *others = run
        if excess_kg and others:
            warnings.append(
                Message(
                    "Wagons {} to {} are overloaded: each carries {:.1f} t, and takes {:g} t.",
                    first.number,
                    others[-1].number,
                    cargo_kg / 1000.0,
                    capacity_kg / 1000.0,
                )
            )
        elif warning := overload_warning(first):
            warnings.append(warning)
    return warnings
