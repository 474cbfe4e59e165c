# A Gorka scenario, for you to edit. Keep the last line: it shows that the file is whole.
# One named operation, and the steps and half-runs that it opens into. Wagon 26473826 is the 25th of 50 on track 2,
# counted from the east end, where switches 29 and 27 lie. It must go to the loading front on track 6.
# Its check digit is wrong, which earns a warning and nothing worse.
format: gorka-scenario
version: 1
name: One wagon to the goods yard
station: district
start: 08:00
hours: 0.6
engines:
- {name: Shunter, track: E2, model: ChME3}
orders:
- {order: move_train, wagons: [26473826], from_track: 2, to_track: 6, metres: 75, spare_track: 3}
# From the west end.
wagons: |
  track,number,type,tare_t,cargo_t,length_m,destination,cargo,containers
  2,70539309,tank,25.2,57,12.02,East,fuel oil,
  2,75711846,tank,25.4,53,12.02,East,fuel oil,
  2,70452750,tank,24.9,52,12.02,East,fuel oil,
  2,71488142,tank,26.1,54,12.02,East,fuel oil,
  2,76523695,tank,25.8,55,12.02,East,fuel oil,
  2,41157306,flat,21.3,0,14.62,East,,
  2,46280301,flat,21.4,0,14.62,East,,
  2,46658662,flat,21.6,0,14.62,East,,
  2,46629267,flat,20.8,0,14.62,East,,
  2,49590995,flat,21.5,0,14.62,East,,
  2,49035116,flat,21.1,0,14.62,East,,
  2,43615186,flat,21.9,0,14.62,East,,
  2,41869025,flat,20.8,0,14.62,East,,
  2,43739069,flat,21.6,0,14.62,East,,
  2,41222464,flat,21.9,0,14.62,East,,
  2,47074950,flat,21.8,35,14.62,East,steel,
  2,40378598,flat,21.4,45,14.62,East,steel,
  2,44366672,flat,22,41,14.62,East,steel,
  2,45279809,flat,21.2,43,14.62,East,steel,
  2,48062152,flat,20.9,44,14.62,East,steel,
  2,41187865,flat,20.9,43,14.62,East,steel,
  2,61460051,gondola,24.4,64,13.92,East,crushed stone,
  2,65070682,gondola,23.7,64,13.92,East,crushed stone,
  2,69674596,gondola,23.7,67,13.92,East,crushed stone,
  2,60145364,gondola,23.8,69,13.92,East,crushed stone,
  2,26473826,box,26,48,16.97,Goods yard,general goods,
  2,72102122,tank,26.1,0,12.02,East,,
  2,72687882,tank,25.6,0,12.02,East,,
  2,76746452,tank,25.2,0,12.02,East,,
  2,73151599,tank,25.8,0,12.02,East,,
  2,76409408,tank,25.7,53,12.02,East,diesel fuel,
  2,71622740,tank,25.7,64,12.02,East,diesel fuel,
  2,76353861,tank,26.1,57,12.02,East,diesel fuel,
  2,78465531,tank,25.3,0,12.02,East,,
  2,46169389,flat,22.3,0,19.62,East,,
  2,43759760,flat,22.4,0,19.62,East,,
  2,41129487,flat,21.5,0,19.62,East,,
  2,74794876,tank,25.6,66,12.02,East,fuel oil,
  2,77340057,tank,25.3,58,12.02,East,fuel oil,
  2,74020843,tank,25,52,12.02,East,fuel oil,
  2,77919728,tank,25.4,57,12.02,East,fuel oil,
  2,76314368,tank,25.6,66,12.02,East,fuel oil,
  2,88307574,refrigerated,39.4,25,22.08,East,frozen food,
  2,41572595,flat,21.5,0,14.62,East,,
  2,77045409,tank,25,66,12.02,East,diesel fuel,
  2,67620617,gondola,23.6,65,13.92,East,scrap,
  2,63416754,gondola,23.7,69,13.92,East,scrap,
  2,73447435,tank,26,0,12.02,East,,
  2,72130347,tank,25.3,0,12.02,East,,
  2,25855438,box,26,0,16.97,East,,
# End of the scenario.
