format: gorka-lesson
version: 1
title: Two cuts
description: Brake them both.
station: yard.yaml
by_hand: [bowl]
cuts:
- {track: 11, cargo_t: 55, resistance_n_per_kn: 1.4}
- {track: 12, cargo_t: 0}
