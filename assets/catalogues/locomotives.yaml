# Locomotives. A two-section machine is listed as one of its sections, because each is a vehicle on two bogies.
#
# Figures under `sourced` come from the page named in `source`. Those under `unverified` are customary values
# that no source confirmed: edit them to suit your fleet. `brake_blocks_kn` is the calculated force of all the
# cast-iron blocks. `electric` and `alternating`, for its current, choose the law of adhesion.
format: gorka-locomotives
version: 1

models:
  - model: ChME3
    type: shunter
    drag: box
    source: the article ЧМЭ3, wiki4.ru
    sourced: {tare_t: 123, length_m: 17.22, pivots_m: 8.66, bogie_base_m: 4.0, axles: 6}
    unverified: {starting_kn: 363, rated_kn: 225.6, rated_kmh: 11.4, top_kmh: 95, brake_blocks_kn: 589}
  - model: TEM2
    type: shunter
    drag: box
    source: the article ТЕМ2, uk.wikipedia.org; manfred-kopka.de
    sourced: {tare_t: 122.4, length_m: 16.97, rated_kn: 210.9, rated_kmh: 11, top_kmh: 100}
    unverified: {pivots_m: 8.6, bogie_base_m: 4.2, axles: 6, starting_kn: 343, brake_blocks_kn: 589}
  - model: 2TE116
    type: mainline
    drag: box
    source: the project iwedaz/TractionCalcDSL
    sourced: {tare_t: 138, length_m: 18.15, rated_kn: 253, rated_kmh: 24.2}
    unverified: {pivots_m: 9.6, bogie_base_m: 3.7, axles: 6, starting_kn: 399, top_kmh: 100, brake_blocks_kn: 706}
  - model: VL80S
    type: mainline
    drag: box
    electric: true
    alternating: true
    unverified:
      {tare_t: 96, length_m: 16.4, pivots_m: 7.5, bogie_base_m: 3.0, axles: 4,
       starting_kn: 339, rated_kn: 251, rated_kmh: 43.5, top_kmh: 110, brake_blocks_kn: 549,
       dynamic_brake_kn: 200, dynamic_brake_kw: 2700}
  - model: VL11
    type: mainline
    drag: box
    electric: true
    unverified:
      {tare_t: 92, length_m: 16.45, pivots_m: 7.5, bogie_base_m: 3.0, axles: 4,
       starting_kn: 307, rated_kn: 225.6, rated_kmh: 46.7, top_kmh: 100, brake_blocks_kn: 549,
       dynamic_brake_kn: 180, dynamic_brake_kw: 2500}
