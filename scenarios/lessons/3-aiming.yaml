# A Gorka lesson. Copy it with `gorka lesson 3-aiming --copy FILE`, and change it; docs/training.md lists the keys.
format: gorka-lesson
version: 1
title: Aiming at 5 km/h
description: >-
  A cut must reach the standing wagons, and strike them at no more than 5 km/h. These cuts are alike, but their tracks
  are filled to different lengths. The further a cut has to run, the faster it must leave the bowl retarder.
hints:
- Brake hard at first, and take the last of the speed at stage 1.
- The beams take half a second to open, so release just before the speed is right.
station: district
seed: 2
pushing_kmh: 3
by_hand: [bowl]
free_m: {11: 50, 22: 420, 13: 120, 20: 320, 15: 220}  # the room before the standing wagons
cuts:
- {track: 11, cargo_t: 55, resistance_n_per_kn: 1.4}
- {track: 22, cargo_t: 55, resistance_n_per_kn: 1.4}
- {track: 13, cargo_t: 55, resistance_n_per_kn: 1.4}
- {track: 20, cargo_t: 55, resistance_n_per_kn: 1.4}
- {track: 15, cargo_t: 55, resistance_n_per_kn: 1.4}
