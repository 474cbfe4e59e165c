# The state of a station's track, by Gorka. Keep the last line: it shows that the file is whole.
format: gorka-track-state
version: 1
station: Small station
points: |
  point,x_m,y_m,z_m,tonnage_t,cycles,ballast_mm,subgrade_mm,shift_mm,creep_mm,deflection_mm,rail_mpa,contact_mpa,sleeper_mpa,ballast_kpa,subgrade_kpa,moment_knm,seat_kn,wheel_kn,lateral_kn,longitudinal_kn
  S1-J1+13,-362.261785,46.1858504,1.05575,462,24,0.001623208,0.003217653,0.000135242,7.76e-07,0.98543,129.77,1265.6,1.5381,257.67,89.938,33.351,79.672,199.34,42.881,0.02522
  S1-J1+30,-344.492154,44.9283122,1.05114755,462,24,0.002541278,0.005546474,0,9.68e-07,1.0417,83.368,1272.6,1.6259,272.39,94.303,35.413,84.223,209.97,1.9395,0.02946
  S1-J1+38,-337.176792,44.2632904,1.04925,462,24,0.000852539,0.001351512,0,1.025e-06,0.91783,71.302,1231.7,1.4326,240,84.018,31.087,74.207,185.56,0,0.02946
# End of the track state.
