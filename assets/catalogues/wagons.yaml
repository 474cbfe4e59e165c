# Four-axle wagons of the 1520 mm railways. The first model of a type is its typical one; a wagon whose length
# is known takes the model nearest in length.
#
# Figures under `sourced` come from the page named in `source`. Those under `unverified` are customary values
# that no source confirmed: edit them to suit your fleet.
format: gorka-wagons
version: 1

models:
  - model: 12-132
    type: gondola
    drag: gondola
    source: the maker's catalogue, en.railtransholding.com
    sourced: {tare_t: 24, capacity_t: 69.5, length_m: 13.92, pivots_m: 8.65}
    unverified: {axles: 4, bogie_base_m: 1.85}
  - model: 11-280
    type: box
    drag: box
    unverified: {tare_t: 26, capacity_t: 68, length_m: 16.97, pivots_m: 12.24, axles: 4, bogie_base_m: 1.85}
  - model: 11-217
    type: box
    drag: box
    unverified: {tare_t: 24, capacity_t: 68, length_m: 14.73, pivots_m: 10.0, axles: 4, bogie_base_m: 1.85}
  - model: 13-4012
    type: flat
    drag: flat
    unverified: {tare_t: 21.4, capacity_t: 71, length_m: 14.62, pivots_m: 9.72, axles: 4, bogie_base_m: 1.85}
  - model: 60-foot container flat
    type: flat
    drag: flat
    unverified: {tare_t: 22, capacity_t: 69, length_m: 19.62, pivots_m: 14.72, axles: 4, bogie_base_m: 1.85}
  - model: 80-foot container flat
    type: flat
    drag: flat
    unverified: {tare_t: 24, capacity_t: 70, length_m: 25.62, pivots_m: 19.0, axles: 4, bogie_base_m: 1.85}
  - model: 15-9049
    type: tank
    drag: tank
    source: the maker's announcement, corum.com
    sourced: {tare_t: 25.5, capacity_t: 68.5, length_m: 12.02, pivots_m: 7.8}
    unverified: {axles: 4, bogie_base_m: 1.85}
  - model: 19-752
    type: hopper
    drag: hopper
    unverified: {tare_t: 23, capacity_t: 70, length_m: 14.72, pivots_m: 10.5, axles: 4, bogie_base_m: 1.85}
  - model: cement hopper
    type: hopper
    drag: hopper
    unverified: {tare_t: 19.5, capacity_t: 72, length_m: 11.92, pivots_m: 7.7, axles: 4, bogie_base_m: 1.85}
  - model: refrigerated wagon
    type: refrigerated
    drag: box
    unverified: {tare_t: 39, capacity_t: 46, length_m: 22.08, pivots_m: 16.0, axles: 4, bogie_base_m: 2.4}
  - model: passenger coach
    type: coach
    drag: box
    unverified: {tare_t: 56, capacity_t: 8, length_m: 24.54, pivots_m: 17.0, axles: 4, bogie_base_m: 2.4}
