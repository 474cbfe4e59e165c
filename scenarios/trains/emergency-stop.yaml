# Empty wagons brake harder for their mass, and sooner, so the loaded ones behind run into them.
format: gorka-train/1
name: Emergency stop with empties ahead
description: Thirty empty wagons ahead of fifty loaded ones are squeezed beyond their limit, in a curve.
line:
  speed_kmh: 60
  gradients: |
    location_m,gradient_permille
    0,-2
  curves: |
    start_m,signed_radius_m,arc_m,transition_m
    1400,400,500,80
vehicles:
  2TE116: {model: 2TE116}
  empty: {model: gondola}
  loaded: {model: gondola, cargo_t: 69}
consist:
- {vehicle: 2TE116, count: 2}
- {vehicle: empty, count: 30}
- {vehicle: loaded, count: 50}
coupling: {gear: Sh-2-V, slack_mm: 60}
controls:
  notches: |
    t_s,notch,brake
    0,2,release
    30,0,emergency
start_m: 1700
start_kmh: 40
end_m: 3500
