format: gorka-scheme
version: 1
name: Small station
roads:  # from north to south
- {name: Main, trains: both}
- {name: Neck}
- {name: Hump lead, west_m: 750}
- {name: Lead, east_m: 800}
parts:  # from west to east
- link: [Main, Neck]
- link: [Hump lead, Neck]
- yard: {prefix: E, tracks: 1, length_m: 70, roles: [engine], east: Hump lead, side: south}
- yard: {tracks: 3, length_m: 650, roles: [receiving, departure], west: Neck, east: Neck}
- hump: {road: Hump lead, first: 11, groups: 1, tracks_per_group: 6, length_m: 600, leads: [Lead]}
- link: [Neck, Main]
- link: [Neck, Lead]
- yard: {prefix: E, tracks: 1, length_m: 70, roles: [engine], west: Lead, side: south}
