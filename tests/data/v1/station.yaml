format: gorka-station
version: 1
name: Two tracks
gauge_mm: 1520
humps:
- name: main
  speed_ms: 1.2
  profile:
  - {length_m: 6, gradient_permille: 0}
  - {length_m: 30, gradient_permille: 40}
  - {length_m: 40, gradient_permille: 12}
  - {length_m: 100, gradient_permille: 0.6}
  crests: [crest]
  approach: [lead]
  bowl_tracks:
  - {name: 1, edges: [t1]}
  - {name: 2, edges: [t2]}
retarders:
- {name: U1, position: upper, edge: descent, at_m: 45}
- {name: B1, position: bowl, edge: t1, at_m: 75}
- {name: B2, position: bowl, edge: t2, at_m: 75}
nodes:
- {id: west, kind: boundary, x_m: -1000, y_m: 0, z_m: 1}
- {id: crest, x_m: 0, y_m: 0, z_m: 2.5}
- {id: s1, kind: turnout, x_m: 70, y_m: 0, passes: [[descent, t1], [descent, t2]]}
- {id: stop1, kind: buffer_stop, x_m: 1100, y_m: 5.3}
- {id: stop2, kind: buffer_stop, x_m: 1100, y_m: 0}
edges:
- {id: lead, start: west, end: crest, heights_m: [[800, 1.5], [950, 2]]}
- {id: descent, start: crest, end: s1}
- {id: t1, start: s1, end: stop1, via_m: [[82, 0, 200], [130, 5.3]]}
- {id: t2, start: s1, end: stop2}
destinations: {1: [Port]}
speed_limits_kmh: {2: 15}
track_structure:
- {tracks: [1], rail: R50}
