format: gorka-tour
version: 1
title: Two shots
recording: shift.gorka
shots:
- {at: 0, camera: overview, seconds: 5, caption: The station}
- {at: 600, camera: hump, seconds: 8, speed: 4}
