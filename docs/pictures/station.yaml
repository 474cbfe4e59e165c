# The picture at the top of the README. docs/scene.md has the command.
format: gorka-tour
version: 1
title: The hump of the bundled marshalling station
shots:
- {at: 35215, camera: view, target_m: [34, 1, 5.5], range_m: 88, turn_deg: 18, dip_deg: 10.5, speed: 0}
