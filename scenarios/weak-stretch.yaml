# A Gorka scenario, for you to edit. Keep the last line: it shows that the file is whole.
# For RV-mode. Two ore trains of 25 t an axle run over a weak stretch of track 1, on soft clay under thin ballast.
# The load of wagon 60137510, the 12th of the first train, lies forward and to the left.
# After the first train, close track 1 or limit its speed, and compare.
format: gorka-scenario
version: 1
name: Heavy trains on a weak stretch
station: district
start: 10:00
hours: 1.5
mode: rv
engines:
- {name: Shunter, track: E2, model: ChME3}
track_structure:
- {tracks: ['1'], from_m: 150, to_m: 230, rail: R50, sleeper: timber, ballast: gravel, ballast_depth_m: 0.35,
   subgrade: soft_clay, condition: 70}
trains: |
  train,category,from,due,to
  1701,transit,West,10:01,East
  1703,transit,West,10:55,East
wagons: |
  train,number,type,tare_t,cargo_t,capacity_t,length_m,destination,cargo,cargo_along_m,cargo_across_m
  1701,66531591,gondola,24,75,76,13.92,East,iron ore,,
  1701,67778209,gondola,24,75,76,13.92,East,iron ore,,
  1701,68338201,gondola,24,74,76,13.92,East,iron ore,,
  1701,68811686,gondola,24,76,76,13.92,East,iron ore,,
  1701,68136514,gondola,24,75,76,13.92,East,iron ore,,
  1701,66804998,gondola,24,74,76,13.92,East,iron ore,,
  1701,69446623,gondola,24,75,76,13.92,East,iron ore,,
  1701,61187050,gondola,24,75,76,13.92,East,iron ore,,
  1701,64918543,gondola,24,75,76,13.92,East,iron ore,,
  1701,63992531,gondola,24,74,76,13.92,East,iron ore,,
  1701,66018201,gondola,24,75,76,13.92,East,iron ore,,
  1701,60137510,gondola,24,75,76,13.92,East,iron ore,1.4,0.3
  1701,64279771,gondola,24,75,76,13.92,East,iron ore,,
  1701,61909206,gondola,24,76,76,13.92,East,iron ore,,
  1701,61673570,gondola,24,74,76,13.92,East,iron ore,,
  1701,61455085,gondola,24,76,76,13.92,East,iron ore,,
  1701,61328530,gondola,24,75,76,13.92,East,iron ore,,
  1701,60018611,gondola,24,74,76,13.92,East,iron ore,,
  1701,62196308,gondola,24,75,76,13.92,East,iron ore,,
  1701,61739132,gondola,24,75,76,13.92,East,iron ore,,
  1701,63033583,gondola,24,75,76,13.92,East,iron ore,,
  1701,62085501,gondola,24,75,76,13.92,East,iron ore,,
  1701,61904934,gondola,24,75,76,13.92,East,iron ore,,
  1701,69371565,gondola,24,76,76,13.92,East,iron ore,,
  1701,63133029,gondola,24,74,76,13.92,East,iron ore,,
  1701,63787352,gondola,24,76,76,13.92,East,iron ore,,
  1701,61740171,gondola,24,75,76,13.92,East,iron ore,,
  1701,62766266,gondola,24,74,76,13.92,East,iron ore,,
  1701,63479745,gondola,24,75,76,13.92,East,iron ore,,
  1701,68571066,gondola,24,74,76,13.92,East,iron ore,,
  1701,66249293,gondola,24,75,76,13.92,East,iron ore,,
  1701,60692290,gondola,24,75,76,13.92,East,iron ore,,
  1703,63726129,gondola,24,75,76,13.92,East,iron ore,,
  1703,65040974,gondola,24,75,76,13.92,East,iron ore,,
  1703,61937488,gondola,24,76,76,13.92,East,iron ore,,
  1703,64954928,gondola,24,75,76,13.92,East,iron ore,,
  1703,60597697,gondola,24,75,76,13.92,East,iron ore,,
  1703,69846251,gondola,24,74,76,13.92,East,iron ore,,
  1703,69953297,gondola,24,75,76,13.92,East,iron ore,,
  1703,68859214,gondola,24,76,76,13.92,East,iron ore,,
  1703,60189453,gondola,24,76,76,13.92,East,iron ore,,
  1703,63839724,gondola,24,76,76,13.92,East,iron ore,,
  1703,66066200,gondola,24,74,76,13.92,East,iron ore,,
  1703,64748189,gondola,24,74,76,13.92,East,iron ore,,
  1703,67421388,gondola,24,75,76,13.92,East,iron ore,,
  1703,66540105,gondola,24,75,76,13.92,East,iron ore,,
  1703,61248027,gondola,24,75,76,13.92,East,iron ore,,
  1703,69748143,gondola,24,76,76,13.92,East,iron ore,,
  1703,63611107,gondola,24,75,76,13.92,East,iron ore,,
  1703,69360758,gondola,24,75,76,13.92,East,iron ore,,
  1703,68132786,gondola,24,76,76,13.92,East,iron ore,,
  1703,61133013,gondola,24,75,76,13.92,East,iron ore,,
  1703,69014546,gondola,24,75,76,13.92,East,iron ore,,
  1703,60384104,gondola,24,76,76,13.92,East,iron ore,,
  1703,69917433,gondola,24,74,76,13.92,East,iron ore,,
  1703,62186101,gondola,24,75,76,13.92,East,iron ore,,
  1703,65377939,gondola,24,75,76,13.92,East,iron ore,,
  1703,69626844,gondola,24,75,76,13.92,East,iron ore,,
  1703,63564736,gondola,24,75,76,13.92,East,iron ore,,
  1703,69690915,gondola,24,74,76,13.92,East,iron ore,,
  1703,63276273,gondola,24,75,76,13.92,East,iron ore,,
  1703,63210439,gondola,24,75,76,13.92,East,iron ore,,
  1703,68375740,gondola,24,74,76,13.92,East,iron ore,,
  1703,66572538,gondola,24,75,76,13.92,East,iron ore,,
# End of the scenario.
