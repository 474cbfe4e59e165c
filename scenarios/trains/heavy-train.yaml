# Two trains joined into one, on a made-up line that rises and falls every kilometre or two.
format: gorka-train/1
name: 12,000 t on broken profile
description: A VL11 at the head and one in the middle run 38 km with the least energy, within the couplers' limits.
line:
  speed_kmh: 80
  gradients: |
    location_m,gradient_permille
    0,0
    2500,2
    4000,6
    6200,7.5
    7400,3
    8200,-4
    9600,-8
    12000,-3
    13000,2
    14200,7
    16600,0
    17400,-6
    18600,4
    19800,-5
    21200,5
    22600,-2
    24600,-7
    27400,-1
    29000,3
    31000,6.5
    33000,1
    34500,-4
    37000,0
  curves: |
    start_m,signed_radius_m,arc_m,transition_m
    5200,900,500,80
    10400,-600,450,90
    14800,700,600,80
    19200,-450,300,100
    25200,800,700,80
    31400,-1000,600,60
  limits: |
    location_m,speed_kmh
    0,80
    19000,60
    20000,80
vehicles:
  VL11: {model: VL11}
  gondola: {model: gondola, cargo_t: 69.75}
consist:  # each VL11 has two sections
- {vehicle: VL11, count: 2}
- {vehicle: gondola, count: 64}
- {vehicle: VL11, count: 2}
- {vehicle: gondola, count: 64}
coupling: {gear: Sh-2-V, slack_mm: 40}
controls: {running_min: 42}
start_m: 2000
end_m: 40000
