"""Invented trains, and the outside audit of a run."""

import csv
import json
import random
import subprocess
import sys

import gorka
from gorka.model.stock.numbers import check_digit
from support.shared_data import shared


def write_train(path, groups, first=0):
    """`groups` lists the destination, the count and the cargo in tonnes of each run of wagons."""
    kinds, rows = random.Random(first), []
    for destination, count, cargo_t in groups:
        kind = kinds.choice(["gondola", "box", "flat", "tank", "hopper"])
        for _ in range(count):
            stem = f"5{first + len(rows):06d}"
            rows.append((f"{stem}{check_digit(stem)}", kind, cargo_t, destination))
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([("number", "type", "cargo_t", "destination"), *rows])
    return path


def audit(run, step_s=1):
    tool, positions = shared("tools/audit_positions.py"), run.with_suffix(".csv")
    gorka.export(run, positions=positions, step_s=step_s)
    done = subprocess.run([sys.executable, tool, positions, "--step", str(step_s)], capture_output=True)
    return json.loads(done.stdout)
