# Air drag by body shape: the frontal area, and Cx with the air at 0, 10, 20, 30, 50, 70 and 90 degrees to the
# track. `first` is for a vehicle that leads, `following` for one behind another; without it, `first` serves.
#
# All are customary values that no source confirmed: edit them to suit your fleet.
format: gorka-drag
version: 1

shapes:
  gondola:
    unverified:
      area_m2: 8.5
      first: [1.36, 1.68, 1.83, 1.76, 1.11, 0.43, 0.10]
      following: [0.50, 0.69, 0.82, 0.88, 0.80, 0.43, 0.10]
  box:
    unverified:
      area_m2: 9.7
      first: [1.12, 1.46, 1.64, 1.58, 0.92, 0.29, 0.10]
      following: [0.22, 0.38, 0.56, 0.67, 0.85, 0.29, 0.10]
  flat:
    unverified:
      area_m2: 4.1
      first: [1.51, 2.02, 2.30, 2.23, 1.30, 0.40, 0.10]
  tank:
    unverified:
      area_m2: 9.8
      first: [0.59, 0.82, 0.96, 0.96, 0.56, 0.19, 0.05]
  hopper:
    unverified:
      area_m2: 9.9
      first: [0.92, 1.18, 1.38, 1.46, 1.21, 0.68, 0.25]
