# A hump yard, generated from these few numbers. Copy the file and change them for a yard of your own.
format: gorka-yard
version: 1
name: Hump yard
gauge_mm: 1520
track_spacing_m: 5.3
group_spacing_m: 6.5
lead_m: 900
receiving:
  tracks: 6
  length_m: 900
bowl:
  groups: 4
  tracks_per_group: 8
  length_m: 850
