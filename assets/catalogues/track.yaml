# What track is built of, what it may bear, and how it wears. docs/stress.md gives the formulas.
#
# Figures under `sourced` come from `source`. Those under `unverified` are customary values, or Gorka's own
# defaults, that no source confirmed: edit them to suit your railway.
format: gorka-track
version: 1

# `side_cm3` is the section modulus of the foot in sideways bending, and `crown_mm` the radius across the head.
rails:
  R50:
    unverified: {kg_per_m: 51.8, inertia_cm4: 2011, foot_cm3: 286, side_cm3: 57, crown_mm: 500}
  R65:
    source: a track-laying course project, topuch.com
    sourced: {foot_cm3: 436}
    unverified: {kg_per_m: 64.9, inertia_cm4: 3540, side_cm3: 75, crown_mm: 500}
  R75:
    unverified: {kg_per_m: 74.4, inertia_cm4: 4490, foot_cm3: 509, side_cm3: 89, crown_mm: 500}
  49E1:
    unverified: {kg_per_m: 49.39, inertia_cm4: 1816, foot_cm3: 247.5, side_cm3: 51, crown_mm: 300}
  54E1:
    source: EN 13674-1, as tabled by xcfem/xc
    sourced: {kg_per_m: 54.77, inertia_cm4: 2338, foot_cm3: 311.2}
    unverified: {side_cm3: 60, crown_mm: 300}
  60E1:
    source: EN 13674-1, as tabled by xcfem/xc
    sourced: {kg_per_m: 60.21, inertia_cm4: 3038, foot_cm3: 375.5}
    unverified: {side_cm3: 68, crown_mm: 300}
  132RE:
    source: railtrackfastener.com
    sourced: {kg_per_m: 65.3, inertia_cm4: 3659, foot_cm3: 449}
    unverified: {side_cm3: 77, crown_mm: 254}
  136RE:
    source: railroad-fastener.com
    sourced: {kg_per_m: 67.5, inertia_cm4: 3950}
    unverified: {foot_cm3: 462, side_cm3: 79, crown_mm: 356}

# `modulus_mpa` is that of one rail on crushed stone and loam, with sleepers 0.55 m apart. `bearing_cm2` is the
# area on which half a sleeper rests. All are as TsPT-52/14 is quoted, but for the concrete's limit.
sleepers:
  concrete:
    unverified: {modulus_mpa: 147, pad_cm2: 518, bearing_cm2: 3092, width_cm: 27.5, sleeper_mpa: 4.0}
  timber:
    unverified: {modulus_mpa: 26.5, pad_cm2: 612, bearing_cm2: 2853, width_cm: 25, sleeper_mpa: 1.77}

# `stiffness` multiplies the modulus, and `settling` the settlement.
ballasts:
  crushed_stone:
    source: US Army TI 850-02
    sourced: {ballast_kpa: 450}
    unverified: {stiffness: 1.0, settling: 1.0}
  gravel:
    unverified: {ballast_kpa: 300, stiffness: 0.8, settling: 1.5}
  sand:
    unverified: {ballast_kpa: 220, stiffness: 0.65, settling: 2.2}

# Li and Selig's lasting strain, in per cent, is a (stress / strength)^m cycles^b. Loam's limit is the
# customary 20 psi. TsPT-52/14 is quoted with 80 to 120 kPa, but spreads the load in another way.
subgrades:
  sand:
    source: Li and Selig, as coded in PlatypusBytes/ROSE
    sourced: {a: 0.64, b: 0.10, m: 1.7}
    unverified: {strength_kpa: 300, subgrade_kpa: 170, stiffness: 1.1}
  loam:
    unverified: {a: 1.1, b: 0.16, m: 2.0, strength_kpa: 250, subgrade_kpa: 138, stiffness: 1.0}
  soft_clay:
    unverified: {a: 1.2, b: 0.18, m: 2.4, strength_kpa: 80, subgrade_kpa: 70, stiffness: 0.45}

# Where a station says nothing. Other gauges than 1520 mm get `standard_rail`.
usual:
  rail: R65
  standard_rail: 60E1
  sleeper: concrete
  spacing_m: 0.55
  ballast: crushed_stone
  ballast_depth_m: 0.6
  subgrade: loam
  jointed: true
  cant_mm: 0
  condition: 80

# The sleeper, the ballast and the subgrade have their limits above.
limits:
  unverified:
    rail_mpa: 235  # as TsPT-52/14 is quoted, for locomotives and 10 to 24 million tonnes a year
    contact_mpa: 1800
    deflection_mm: 6.4
    settlement_mm: 25
    shift_mm: 20
    creep_mm: 50
    condition: 30

# The ballast's law is that of Varandas. It and the subgrade count as bedded in by earlier traffic.
wear:
  source: Varandas, as coded in PlatypusBytes/ROSE
  sourced: {alpha: 0.6, beta: 0.82, gamma_mm: 10, reference_cycles: 1.0e+6, reference_kn: 50}
  unverified:
    bedded_cycles: 200000
    bedded_kn: 60
    bedded_kpa: 65
    subgrade_layer_m: 1.0
    shift_mm: 0.01  # for an axle at Prud'homme's limit; it goes with the fourth power
    creep_mm_per_kn: 1.0e-6
    life_mt: 600
