"""Cases of long trains, written as a user would."""

import random

import yaml

from gorka.formats._trains._case_file import read_case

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
