# Draft gears, air brakes and the forces that couplers may carry, for long trains.
#
# Figures under `sourced` come from the page named in `source`. Those under `unverified` are customary values that no
# source confirmed: edit them to suit your fleet.
format: gorka-couplers
version: 1

# One gear; a joint has two in series. Each curve is drawn so that the gear takes its rated energy in its stroke, and
# gives about a fifth of it back. The first is the default.
gears:
  - name: Sh-2-V  # 46 kJ, run in
    unverified: {deflection_mm: [0, 2, 30, 60, 80, 90], loading_kn: [0, 100, 250, 520, 1100, 2000], unloading_kn: [0, 25, 55, 110, 200, 400]}
  - name: Sh-1-TM  # 25 kJ
    unverified: {deflection_mm: [0, 2, 25, 50, 64, 70], loading_kn: [0, 80, 150, 350, 780, 2000], unloading_kn: [0, 20, 35, 75, 150, 400]}
  - name: PMK-110  # 65 kJ
    unverified: {deflection_mm: [0, 2, 40, 75, 100, 110], loading_kn: [0, 120, 300, 620, 1250, 2000], unloading_kn: [0, 30, 65, 130, 240, 400]}
  - name: 73ZW  # 105 kJ
    unverified: {deflection_mm: [0, 2, 15, 45, 90], loading_kn: [0, 200, 650, 1200, 2000], unloading_kn: [0, 60, 150, 250, 400]}

joint:
  # Between its two curves a gear sticks, and only the wagons' frames give. That is also the hard stop.
  unverified: {slack_mm: 40, frame_mn_m: 100, frame_damping: 0.1}

air_brake:
  source: the waves are from the simulator maisvendoo/train
  sourced: {service_wave_ms: 280, emergency_wave_ms: 300}
  # Times to 95 %, next to a locomotive and for each kilometre from the nearest.
  unverified: {release_wave_ms: 105, fill_s: 15, fill_s_per_km: 10, release_s: 25, release_s_per_km: 25}
# The calculated force of cast-iron blocks on one axle.
load_settings: {unverified: {empty_kn: 34.3, medium_kn: 49, loaded_kn: 69}}

# A joint takes the lower limit of its two vehicles. Between the two axle loads, and the two radii, the limits follow
# straight lines. Long flats and coaches are lifted or pulled off a curve sooner than the rest.
limits:
  unverified:
    axle_t: [6, 18]
    tension_kn: [930, 1275]
    compression_kn: [490, 980]
    radius_m: [250, 650]
    share_in_curve: [0.8, 1.0]
    share_by_type: {flat: 0.9, coach: 0.9}
