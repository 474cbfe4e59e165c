# A one-way marshalling station: receiving yard, hump and bowl in series, and the departure yard beside
# the bowl. Copy the file and change it for a station of your own.
format: gorka-scheme
version: 1
name: Marshalling station
track_structure:  # elsewhere jointed R65 on concrete
- {tracks: [I, II, Arrival], jointed: false, condition: 90}
- {yards: [bowl, front, holding], sleeper: timber, ballast_depth_m: 0.45, condition: 70}
roads:  # from north to south
- {name: II, trains: westbound}
- {name: I, trains: eastbound}
- {name: Running}
- {name: Arrival}
- {name: Lead 1, east_m: 1050}
- {name: Approach}
- {name: Lead 2, east_m: 1050}
- {name: Goods}
parts:  # from west to east
- link: [II, I]
- link: [I, II]
- link: [I, Arrival]
- yard: {prefix: P, tracks: 1, length_m: 550, roles: [passenger], west: II, east: II}
- yard: {prefix: P, tracks: 1, length_m: 550, roles: [passenger], west: I, east: I, side: south}
- yard: {first: 61, tracks: 2, length_m: 1000, roles: [transit], west: II, east: II}
- yard: {tracks: 2, length_m: 1000, roles: [transit], west: I, east: I, side: south}
- yard: {prefix: E, tracks: 2, length_m: 70, roles: [engine], east: Approach, side: south}
- link: [Approach, Arrival]
- link: [Arrival, Approach]
- yard: {first: 1, tracks: 5, length_m: 1000, roles: [receiving], west: Arrival, east: Arrival}
- yard: {tracks: 4, length_m: 1000, roles: [receiving], west: Approach, east: Approach, side: south}
- link: [Approach, Arrival]
- link: [Arrival, Approach]
- link: [Arrival, Running]
- link: [Running, I]
- link: [I, II]
- link: [II, I]
- yard: {prefix: D, tracks: 4, length_m: 200, roles: [depot], west: Running}
- yard: {first: 51, tracks: 8, length_m: 1000, roles: [departure], west: I, east: Running}
- yard: {first: 71, tracks: 2, length_m: 1000, roles: [holding], east: Goods, side: south}
- yard: {name: goods yard, first: 81, tracks: 3, length_m: 320, roles: [front], east: Goods, side: south}
- yard: {name: loading fronts, prefix: G, tracks: 5, length_m: 220, roles: [front], east: Goods, side: south,
         gaps_m: [40, 16]}
- hump: {road: Approach, first: 11, groups: 4, tracks_per_group: 8, length_m: 980, leads: [Lead 1, Lead 2]}
- link: [Running, I]
- link: [I, II]
- link: [II, I]
- link: [Running, Lead 1]
- link: [Goods, Lead 2]
- link: [Lead 1, Lead 2]
- link: [Lead 2, Lead 1]
- yard: {prefix: E, tracks: 2, length_m: 70, roles: [engine], west: Lead 1}
- yard: {prefix: E, tracks: 1, length_m: 70, roles: [engine], west: Lead 2, side: south}
fronts:  # all work round the clock
- {name: Shed, kind: shed, track: G1, length_m: 105, rate_t_h: 300, store_t: 650, machine: {count: 3}}
- {name: Gantry, kind: gantry_crane, track: G2, length_m: 110, rate_t_h: 800, store_t: 1800}
- {name: Grab, kind: grab_crane, track: G3, length_m: 100, rate_t_h: 500, store_t: 1500,
   machine: {capacity_t: 16, bucket_m3: 8, hoist_ms: 0.8, across_ms: 1.2}}
- {name: Conveyor, kind: conveyor, track: G4, length_m: 100, rate_t_h: 600, store_t: 1500}
- {name: Trestle, kind: raised_track, track: G5, length_m: 86, rate_t_h: 600, store_t: 900}
