# A Gorka lesson. Copy it with `gorka lesson 2-intervals --copy FILE`, and change it; docs/training.md lists the keys.
format: gorka-lesson
version: 1
title: Keeping intervals
description: >-
  A good runner is braked hard, and the bad runner behind it, which must keep its speed, gains on it. If they part
  only at the last switch, there may be no time to throw it. The train starts too fast for that. Choose the pushing
  speed so that every cut reaches its own track.
hints:
- Slow down before two cuts for neighbouring tracks leave the crest.
- Cuts that part at the first switches may follow closely. Time counts too.
station: district
seed: 1
pushing_kmh: 8  # where the lever stands at the start; the automatic control slows down by itself
by_hand: [pushing]
margin: 10  # the points that an attempt may lie below the automatic control, and pass
free_m: {11: 120, 12: 200, 15: 120, 16: 200, 17: 120, 18: 200, 21: 120, 22: 200}
# Each good runner has a bad one behind it, for the neighbouring track.
cuts:
- {track: 11, cargo_t: 68, resistance_n_per_kn: 0.6}
- {track: 12, cargo_t: 0, resistance_n_per_kn: 3.2}
- {track: 21, type: tank, cargo_t: 62, resistance_n_per_kn: 0.6}
- {track: 22, type: box, cargo_t: 0, resistance_n_per_kn: 3.2}
- {track: 15, type: hopper, cargo_t: 66, resistance_n_per_kn: 0.6}
- {track: 16, type: flat, cargo_t: 0, resistance_n_per_kn: 3.2}
- {track: 17, cargo_t: 68, resistance_n_per_kn: 0.6}
- {track: 18, cargo_t: 0, resistance_n_per_kn: 3.2}
