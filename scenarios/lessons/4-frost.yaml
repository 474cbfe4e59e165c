# A Gorka lesson. Copy it with `gorka lesson 4-frost --copy FILE`, and change it; docs/training.md lists the keys.
format: gorka-lesson
version: 1
title: Frost and head wind
description: >-
  In hard frost and against the wind, an empty wagon loses speed much faster than in summer, while a loaded
  one feels it far less. Brake the empty ones as you would in summer, and they stop short and leave gaps.
hints:
- Read the exit speed that each cut needs. Do not go by habit.
- The loaded wagons still need the retarder.
station: district
seed: 3
weather: {temperature_c: -25, wind_ms: 5}  # the wind blows against the cuts; a negative one is behind them
pushing_kmh: 3
by_hand: [bowl]
free_m: {11: 110, 13: 110, 15: 110, 18: 110, 20: 110, 22: 110}
cuts:
- {track: 11, cargo_t: 0, resistance_n_per_kn: 1.7}
- {track: 22, cargo_t: 66, resistance_n_per_kn: 1.1}
- {track: 13, type: box, cargo_t: 0, resistance_n_per_kn: 1.7}
- {track: 20, type: tank, cargo_t: 60, resistance_n_per_kn: 1.1}
- {track: 15, type: hopper, cargo_t: 0, resistance_n_per_kn: 1.7}
- {track: 18, cargo_t: 60, resistance_n_per_kn: 1.1}
