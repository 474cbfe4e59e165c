# Kinds of loading front. A station file can change the figures of each of its own; docs/cargo.md tells how.
#
# `across` distances are from the track's centre line toward the store. `floor_m` is the floor above the rail, and
# other heights are above the floor. A machine's motion takes its distance over its speed, and `start_s` more.
# That allowance, the gantry's hoist and its slinging times are from vunivere.ru/work99292/page12. All other
# figures are customary values that no source confirmed.
format: gorka-fronts
version: 1

kinds:
  raised_track:
    front: {rate_t_h: 600, store_t: 900, floor_kpa: 150, floor_m: -3.0}
    section: {reach_m: [-6, 13], store_m: [-4.5, 4.5], aisle_m: 7.6, lane_m: 11, bay_m: [14, 9], stack_m: 3.0, clear_m: 3.2}
    machine: {capacity_t: 5, bucket_m3: 2.5, along_ms: 2.5, across_ms: 1.5, hoist_ms: 0.6, start_s: 1.5, take_s: 8, release_s: 5}
  grab_crane:
    front: {rate_t_h: 300, store_t: 1500, floor_kpa: 150, floor_m: -0.2}
    section: {reach_m: [-4, 20], store_m: [7.5, 17.5], lane_m: 4.8, bay_m: [25, 10], stack_m: 4.5, clear_m: 5.2}
    machine: {capacity_t: 6, bucket_m3: 3.2, along_ms: 1.2, across_ms: 0.8, hoist_ms: 0.5, start_s: 1.5, take_s: 12, release_s: 6}
  conveyor:
    front: {rate_t_h: 400, store_t: 1200, floor_kpa: 150, floor_m: -0.2}
    section: {reach_m: [-3.5, 19], store_m: [4.5, 14.5], lane_m: 16.8, bay_m: [25, 10], stack_m: 4.5, clear_m: 5.4}
    machine: {capacity_t: 0, along_ms: 0.5, across_ms: 0.5, hoist_ms: 0.3, start_s: 1.5, take_s: 10, release_s: 10}
  gantry_crane:
    front: {rate_t_h: 800, store_t: 1800, floor_kpa: 60, floor_m: -0.2}
    section: {reach_m: [-4, 20], store_m: [7.5, 17.5], lane_m: 4.8, bay_m: [13.5, 3.3], stack_m: 5.2, clear_m: 5.5}
    machine: {capacity_t: 32, along_ms: 1.0, across_ms: 0.65, hoist_ms: 0.17, start_s: 1.5, take_s: 13, release_s: 11}
  shed:
    front: {rate_t_h: 200, store_t: 600, floor_kpa: 30, floor_m: 1.2}
    section: {reach_m: [0, 18], store_m: [7.5, 13.5], aisle_m: 3.6, lane_m: 15.6, bay_m: [1.6, 6], stack_m: 3.1, clear_m: 0.2}
    machine: {count: 2, capacity_t: 1.6, along_ms: 3, across_ms: 2, hoist_ms: 0.5, start_s: 1.5, take_s: 5, release_s: 5}

lorry: {speed_ms: 4, start_s: 6, floor_m: 1.25, size_m: [12.4, 2.6, 2.6], tipper_size_m: [7.5, 2.4, 1.7]}
