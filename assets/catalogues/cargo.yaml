# Kinds of cargo. A scenario can add its own, or change these, under `cargoes`.
#
# `state` decides which fronts can handle it. Bulk cargo has a density in the heap and an angle of repose. Other
# cargo moves in pieces of at most `piece_t`, whose size is their length, width and height. `also` lists other
# names for the same thing. All figures are customary values that no source confirmed: edit them to suit.
format: gorka-cargo
version: 1

cargoes:
  - name: crushed granite
    also: [granite, crushed stone, stone, щебень]
    state: bulk
    colour: "#9a9590"
    unverified: {density_t_m3: 1.4, repose_deg: 38}
  - {name: sand, also: [песок], state: bulk, colour: "#c9b07c", unverified: {density_t_m3: 1.6, repose_deg: 34}}
  - {name: coal, also: [уголь], state: bulk, colour: "#2e2d30", unverified: {density_t_m3: 0.85, repose_deg: 37}}
  - name: grain
    also: [wheat, зерно, пшеница]
    state: bulk
    colour: "#d9b45a"
    unverified: {density_t_m3: 0.75, repose_deg: 27}
  - {name: ore, also: [iron ore, руда], state: bulk, colour: "#74483a", unverified: {density_t_m3: 2.4, repose_deg: 37}}
  - name: fertiliser
    also: [fertilizer, удобрения]
    state: bulk
    colour: "#dcd3cb"
    unverified: {density_t_m3: 1.0, repose_deg: 32}
  - {name: scrap, also: [лом], state: bulk, colour: "#6b5a4e", unverified: {density_t_m3: 1.1, repose_deg: 42}}
  - name: containers
    also: [container, контейнеры, контейнер]
    state: containers
    colour: "#4f7896"
    unverified: {piece_t: 24, size_m: [6.06, 2.44, 2.59]}
  - {name: timber, also: [logs, лес], state: long, colour: "#b08d5c", unverified: {piece_t: 8, size_m: [12, 2.6, 0.35]}}
  - {name: steel, also: [сталь, прокат], state: long, colour: "#69717a", unverified: {piece_t: 10, size_m: [11.7, 2.2, 0.15]}}
  - {name: pipes, also: [трубы], state: long, colour: "#3f4449", unverified: {piece_t: 10, size_m: [11.5, 2.6, 0.55]}}
  - {name: paper, also: [бумага], state: packaged, colour: "#e2dccb", unverified: {piece_t: 1.4, size_m: [1.2, 1.0, 1.5]}}
  - {name: sugar, also: [сахар], state: packaged, colour: "#e8e6e0", unverified: {piece_t: 1.3, size_m: [1.2, 1.0, 1.3]}}
  - {name: general goods, state: packaged, colour: "#b99a6b", unverified: {piece_t: 1.2, size_m: [1.2, 1.0, 1.4]}}
  - {name: frozen food, state: packaged, colour: "#c5d5dd", unverified: {piece_t: 1.0, size_m: [1.2, 1.0, 1.4]}}
  - {name: diesel fuel, also: [дизельное топливо], state: liquid, colour: "#8a7a3a", unverified: {density_t_m3: 0.84}}
  - {name: fuel oil, also: [мазут], state: liquid, colour: "#2b2620", unverified: {density_t_m3: 0.96}}

# A cargo with another name, or with none, behaves as this one in a wagon of each type.
usual: {gondola: crushed granite, hopper: fertiliser, flat: steel, box: general goods, refrigerated: frozen food, tank: diesel fuel}

# The room inside each type of wagon: its floor above the rail, its width and height, and how much shorter it is
# than the wagon over its couplers. A flat's height is that of its stakes.
holds:
  gondola: {unverified: {floor_m: 1.4, width_m: 2.9, height_m: 2.36, shorter_m: 1.2}}
  hopper: {unverified: {floor_m: 1.2, width_m: 2.9, height_m: 2.6, shorter_m: 2.4}}
  flat: {unverified: {floor_m: 1.31, width_m: 2.8, height_m: 2.6, shorter_m: 1.3}}
  box: {unverified: {floor_m: 1.29, width_m: 2.76, height_m: 2.8, shorter_m: 1.25}}
  refrigerated: {unverified: {floor_m: 1.35, width_m: 2.6, height_m: 2.4, shorter_m: 4.0}}
  tank: {unverified: {floor_m: 1.3, width_m: 2.6, height_m: 2.6, shorter_m: 1.3}}
  coach: {unverified: {floor_m: 1.3, width_m: 2.9, height_m: 2.6, shorter_m: 1.0}}

# The outline that a load must keep within, as heights above the rail with the half width there. A station takes
# the one whose track gauge is nearest its own.
loading_gauges:
  - {gauge_mm: 1520, unverified: {outline_m: [[0, 1.625], [4.0, 1.625], [5.3, 0.62]]}}
  - {gauge_mm: 1435, unverified: {outline_m: [[0, 1.575], [3.5, 1.575], [3.805, 1.395], [4.65, 0.69]]}}
