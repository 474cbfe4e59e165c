# A Gorka lesson. Copy it with `gorka lesson 1-runners --copy FILE`, and change it; docs/training.md lists the keys.
format: gorka-lesson
version: 1
title: Good and bad runners
description: >-
  A loaded wagon on free bearings runs far, and an empty one with stiff bearings soon slows down. All these cuts have
  the same way to go. Work the bowl retarders, and see how different their exit speeds must be.
hints:
- The good runner must leave at walking pace. The bad one needs twice that speed.
- A stage brakes any wagon with the same force, so a light one slows much sooner.
station: district  # a bundled station, or the path of a station or a recording
seed: 1  # decides the standing wagons, the retarders' grip and the sensors' noise
pushing_kmh: 3  # slow, so that one cut is dealt with before the next comes
by_hand: [bowl]  # any of pushing, switches, upper, group, bowl; the rest is automatic
# Wagons stand on these tracks, and leave so many metres free behind the last retarder.
free_m: {11: 150, 13: 150, 15: 150, 18: 150, 20: 150, 22: 150}
# In rolling order. The load is that of each wagon. A resistance of 0.5 is very good, and 4 is very bad.
cuts:
- {track: 11, cargo_t: 68, resistance_n_per_kn: 0.6}
- {track: 22, cargo_t: 0, resistance_n_per_kn: 3.2}
- {track: 13, type: tank, cargo_t: 62, resistance_n_per_kn: 0.7}
- {track: 20, type: box, cargo_t: 0, resistance_n_per_kn: 2.8}
- {track: 15, type: hopper, cargo_t: 66, resistance_n_per_kn: 0.6}
- {track: 18, type: flat, cargo_t: 0, resistance_n_per_kn: 3}
