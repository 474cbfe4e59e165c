format: gorka-yard
version: 1
name: Small yard
receiving:
  tracks: 4
  length_m: 900
bowl:
  groups: 2
  tracks_per_group: 6
  length_m: 750
