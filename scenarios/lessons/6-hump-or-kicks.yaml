# A Gorka lesson. Copy it with `gorka lesson 6-hump-or-kicks --copy FILE`, and change it; docs/training.md lists the keys.
format: gorka-lesson
version: 1
title: Hump against kicks
description: >-
  Over the hump, gravity parts the cuts while the engine pushes on steadily. On a flat lead the engine must gather
  speed and brake for every cut. Throw the switches for this train. The debrief then sets both ways side by side.
hints:
- A switch with a ring lies against the next cut. Throw it as soon as the cut before has cleared it.
- After the debrief, watch the same train being kicked.
station: district  # kicks need a lead at the bowl, and tracks for trains and engines
seed: 1
pushing_kmh: 3.5
by_hand: [switches]
kicks: yes  # break the train up in both ways, for the debrief
free_m: {11: 200, 14: 200, 18: 200, 22: 200}
cuts:
- {track: 11, wagons: 2, cargo_t: 60}
- {track: 22, type: tank, cargo_t: 55}
- {track: 14, wagons: 2, type: box, cargo_t: 30}
- {track: 18, type: hopper, cargo_t: 62}
- {track: 11, wagons: 2, type: flat, cargo_t: 40}
- {track: 22, cargo_t: 50}
