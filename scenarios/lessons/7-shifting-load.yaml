# A Gorka lesson. Copy it with `gorka lesson 7-shifting-load --copy FILE`, and change it; docs/training.md lists the keys.
format: gorka-lesson
version: 1
title: A load struck at 3, 5 and 9 km/h
description: >-
  Three flats carry the same steel coil with the same lashings. The retarders let them strike the standing wagons at
  3, 5 and 9 km/h. Watch what each blow does to the load.
hints:
- The energy grows with the square of the speed, so 9 km/h brings nine times as much as 3 km/h.
- Friction and stretching lashings must take that energy. Once the lashings break, only friction is left.
station: district
seed: 1
watch: yes  # the automatic control works, and the camera goes to each load as it is struck
pushing_kmh: 2
free_m: {11: 40, 17: 40, 22: 40}
# The control aims each cut at its `strike_kmh`. docs/loads.md lists the keys of a load: try a crate, or more lashings.
cuts:
- {track: 11, strike_kmh: 3, load: coil, cargo_t: 25, friction: 0.3, lashings: 1, resistance_n_per_kn: 1}
- {track: 17, strike_kmh: 5, load: coil, cargo_t: 25, friction: 0.3, lashings: 1, resistance_n_per_kn: 1}
- {track: 22, strike_kmh: 9, load: coil, cargo_t: 25, friction: 0.3, lashings: 1, resistance_n_per_kn: 1}
