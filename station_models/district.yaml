# A district station: five receiving-departure tracks beside a small hump, a lead and a goods yard.
# Copy the file and change it for a station of your own.
format: gorka-scheme
version: 1
name: District station
track_structure:  # elsewhere jointed R65 on concrete
- {tracks: [I, II], jointed: false, condition: 90}
- {yards: [bowl, front, holding], sleeper: timber, ballast_depth_m: 0.45, condition: 70}
roads:  # from north to south
- {name: II, trains: westbound}
- {name: I, trains: eastbound}
- {name: Neck}
- {name: Running}
- {name: Hump lead, west_m: 950}
- {name: Lead, east_m: 1050}
- {name: Goods}
parts:  # from west to east
- link: [II, I]
- link: [I, II]
- link: [I, Neck]
- link: [Hump lead, Running]
- link: [Running, Neck]
- link: [Neck, Running]
- yard: {prefix: E, tracks: 1, length_m: 70, roles: [engine], east: Hump lead, side: south}
- yard: {prefix: P, tracks: 1, length_m: 550, roles: [passenger], west: II, east: II}
- yard: {name: receiving-departure, tracks: 3, length_m: 880, roles: [receiving, departure, transit],
         west: Neck, east: Neck, in_line: true, east_switches: [27, 29]}
- yard: {name: receiving-departure, tracks: 2, length_m: 880, roles: [receiving, departure, transit],
         west: Running, east: Running}
- yard: {first: 8, tracks: 1, length_m: 880, roles: [holding], east: Goods, side: south}
- yard: {name: goods yard, first: 6, tracks: 2, length_m: 280, roles: [front], east: Goods, side: south}
- yard: {name: loading fronts, prefix: G, tracks: 5, length_m: 220, roles: [front], east: Goods, side: south,
         gaps_m: [34, 16]}
- hump: {road: Hump lead, first: 11, groups: 2, tracks_per_group: 6, length_m: 850, leads: [Lead]}
- link: [Goods, Lead]
- yard: {prefix: E, tracks: 1, length_m: 70, roles: [engine], west: Running, side: south}
- {link: [Neck, Running], after_m: 400}
- link: [Running, Neck]
- link: [Running, Lead]
- yard: {prefix: D, tracks: 3, length_m: 160, roles: [depot], west: Neck, side: south}
- link: [Neck, I]
- link: [I, II]
- link: [II, I]
fronts:
- {name: Shed, kind: shed, track: G1, length_m: 90, rate_t_h: 200, store_t: 500, hours: "07:00-12:00, 12:30-23:00"}
- {name: Gantry, kind: gantry_crane, track: G2, length_m: 100, rate_t_h: 800, store_t: 1500, hours: 06:00-24:00}
- {name: Grab, kind: grab_crane, track: G3, length_m: 100, rate_t_h: 300, store_t: 1200, hours: 06:00-24:00}
- {name: Conveyor, kind: conveyor, track: G4, length_m: 100, rate_t_h: 400, store_t: 1200, hours: 00:00-24:00}
- {name: Trestle, kind: raised_track, track: G5, length_m: 86, rate_t_h: 600, store_t: 800, hours: 00:00-24:00}
