format: gorka-train/1
name: Run-in at a break of gradient
line:
  speed_kmh: 80
  gradients: |
    location_m,gradient_permille
    0,0
    1500,-4
    2600,4
vehicles:
  VL11: {model: VL11}
  gondola: {model: gondola, cargo_t: 66}
consist:
- {vehicle: VL11, count: 2}
- {vehicle: gondola, count: 5}
coupling: {gear: Sh-2-V, slack_mm: 50}
controls:
  notches: |
    location_m,notch
    0,8
    2850,0
start_m: 1200
start_kmh: 45
end_m: 4200
