# A Gorka lesson. Copy it with `gorka lesson 5-failed-retarder --copy FILE`, and change it; docs/training.md lists the keys.
format: gorka-lesson
version: 1
title: A failed retarder
description: >-
  The group retarder before tracks 11 to 16 has failed, and stays open. The bowl retarders alone cannot hold a heavy
  cut. Work the upper retarders, and take there the speed that the failed one would have taken.
hints:
- Brake cuts for tracks 11 to 16 down to the speed that the desk shows.
- Cuts for the other tracks need much less, since their group retarder works.
station: district
seed: 1
pushing_kmh: 3
by_hand: [upper]
failed_retarders: [G1.1, G1.2]  # as the inspector names them; the automatic control knows of the failure
free_m: {11: 140, 13: 140, 15: 140, 16: 140, 19: 140, 22: 140}
cuts:
- {track: 11, cargo_t: 68, resistance_n_per_kn: 0.8}
- {track: 22, type: tank, cargo_t: 62, resistance_n_per_kn: 0.9}
- {track: 15, type: hopper, cargo_t: 66, resistance_n_per_kn: 0.8}
- {track: 19, cargo_t: 60, resistance_n_per_kn: 1}
- {track: 13, type: tank, cargo_t: 64, resistance_n_per_kn: 0.8}
