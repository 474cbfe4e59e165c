"""Cases of long trains, written as a user would."""

import random
from itertools import accumulate, takewhile

import yaml

from gorka.formats.longtrain.case_file import read_case

LOCO = {
    "mass_t": 134,
    "axles": 6,
    "length_m": 23,
    "traction_kn": 500,
    "traction_kw": 3000,
    "dynamic_brake_kn": 300,
}


def write_case(folder, consist, **keys):
    """`consist` is pairs of a vehicle's keys and its count."""
    case = {
        "format": "gorka-train/1",
        "vehicles": {f"v{index}": vehicle for index, (vehicle, _) in enumerate(consist)},
        "consist": [{"vehicle": f"v{index}", "count": count} for index, (_, count) in enumerate(consist)],
        "start_m": 0,
        "end_m": 10_000,
    }
    (path := folder / "case.yaml").write_text(
        yaml.safe_dump(case | keys, default_flow_style=None, sort_keys=False)
    )
    return path


def case_of(folder, consist, **keys):
    return read_case(write_case(folder, consist, **keys))


def rows(names, *values):
    return [dict(zip(names.split(), row, strict=True)) for row in values]


def random_case(folder, seed, most=250, end_m=12_000):
    """Up to four locomotives among wagons of any load, on a rolling line, with a notch every 10 to 60 s."""
    draw, consist = random.Random(seed), []
    for _ in range(parts := draw.randint(1, 4)):
        wagon = {"mass_t": draw.choice([24, 60, 94, 128, 160]), "axles": 4, "length_m": draw.uniform(11, 16)}
        consist += [
            (LOCO, 2),
            (wagon | {"bar_group": draw.choice([1, 2, 4])}, draw.randint(10, most // parts - 2)),
        ]
    notches, time_s = [(0, 1)], 0
    while (time_s := time_s + draw.randint(10, 60)) < 900:
        notches.append((time_s, min(max(notches[-1][1] + draw.choice([-2, -1, 1, 1, 2]), -2), 8)))
    return case_of(
        folder,
        consist,
        laws=draw.choice(["1520", "benchmark-2017"]),
        line={
            "gradients": rows(
                "location_m gradient_permille", *((m, draw.uniform(-4, 2)) for m in range(0, end_m, 700))
            )
        },
        coupling={"gear": draw.choice(["Sh-2-V", "73ZW", "Sh-1-TM"]), "slack_mm": draw.choice([10, 25, 50])},
        controls={"notches": rows("t_s notch", *notches, (time_s, 6))},
        end_m=end_m,
    )


def random_run(folder, seed, end_m=9000, **keys):
    """A heavy, empty, mixed or passenger train, on descents of up to 22 ‰ and limits that drop on them."""
    draw = random.Random(seed)
    engine = {"model": draw.choice(["VL11", "VL80S", "2TE116"])}  # the last has no dynamic brake
    loaded, empty = {"model": "gondola", "cargo_t": 69}, {"model": "gondola"}
    consist = [
        [(engine, 2), (loaded, draw.randint(20, 60))],
        [(engine, 2), (empty, draw.randint(30, 100))],
        [(engine, 2), (loaded, draw.randint(30, 50)), (engine, 2), (loaded, draw.randint(30, 50))],
        [(engine, 2), (loaded, draw.randint(5, 30)), (empty, draw.randint(5, 30))],
        [(engine, 2), ({"model": "coach"}, draw.randint(2, 18))],
    ][seed % 5]

    def places_m(least, most):
        return takewhile(
            lambda at_m: at_m < end_m, accumulate(iter(lambda: draw.randint(least, most), 0), initial=0)
        )

    gradients = [(at_m, round(draw.uniform(-22, 7), 1)) for at_m in places_m(300, 2000)]
    limits = [(at_m, draw.choice([15, 25, 40, 60, 60, 80, 80, 100])) for at_m in places_m(200, 2500)]
    line = {
        "gradients": rows("location_m gradient_permille", *gradients),
        "limits": rows("location_m speed_kmh", *limits),
    }
    return case_of(folder, consist, line=line, end_m=end_m, **keys)
