format: gorka-study
version: 1
name: Crews, tracks and humping speed
description: What the busy day loses with half the inspectors or two tracks fewer, and gains by faster humping.
scenario: busy-day
replications: 10
arrivals: {distribution: timetable, deviation_min: 20}
variants:
- {name: As it is}
- {name: Three technical crews, crews: {Technical crew: 3}}
- {name: Seven receiving tracks, closed: [8, 9]}
- {name: Humping at 6 km/h, hump_kmh: 6}
