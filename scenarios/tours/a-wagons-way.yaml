# A Gorka tour, for you to edit. Keep the last line: it shows that the file is whole.
# Its shots hang on the moments of one wagon's way, and not on times, so it suits any shift in which a wagon
# arrives, is humped and departs. Name a wagon with `wagon: NUMBER`, or Gorka chooses one.
format: gorka-tour
version: 1
title: A wagon's way through the station
description: Three minutes with one wagon, from its arrival, over the hump, to its departure in a new train.
recording: day-shift
shots:
- at: wagon enters
  camera: overview
  seconds: 9
  speed: 4
  sweep_deg: 10
  title: A wagon's way through the station
  caption: A marshalling station takes trains apart and makes new ones. We follow one wagon through it.
- at: wagon enters
  offset_s: 62
  camera: trackside
  engine: yes
  seconds: 11
  flight_s: 3
  title: Arrival
  caption: Train {train} brings wagons for many places, all mixed up.
- at: wagon arrives
  offset_s: -110
  until: wagon arrives
  camera: follow
  mark: yes
  seconds: 11
  range_m: 48
  turn_deg: 60
  dip_deg: 22
  flight_s: 3
  title: Our wagon
  caption: Wagon {wagon} is bound for {destination}. Its train ends here, on a receiving track.
- at: wagon inspected
  offset_s: 60
  camera: follow
  mark: yes
  seconds: 10
  speed: 30
  range_m: 110
  turn_deg: 50
  dip_deg: 25
  sweep_deg: -22
  title: Inspection
  caption: Skates hold the train while crews check each wagon and the office lists where it is to go.
- at: wagon pushed
  offset_s: 40
  camera: follow
  engine: yes
  seconds: 10
  speed: 6
  range_m: 60
  turn_deg: 28
  dip_deg: 13
  flight_s: 3
  title: Up to the hump
  caption: A shunter pushes the whole train from behind, up an artificial hill.
- at: wagon parts
  offset_s: -195
  camera: tower
  seconds: 11
  speed: 16
  flight_s: 3
  title: From the hump tower
  caption: The train comes apart in cuts of one or more wagons, and each rolls to its own track.
- at: wagon parts
  offset_s: -15
  camera: follow
  mark: yes
  seconds: 12
  speed: 1.5
  range_m: 46
  turn_deg: 68
  dip_deg: 9
  flight_s: 3
  title: Over the crest
  caption: Our wagon is uncoupled at walking pace. From here on, only gravity drives it.
- at: wagon braked
  offset_s: -3.5
  camera: trackside
  mark: yes
  seconds: 9
  flight_s: 1.5
  title: The retarder
  caption: Beams grip the wheels, so that no wagon catches up with the one ahead.
- at: wagon braked
  offset_s: 5.5
  until: wagon aimed
  camera: cab
  mark: yes
  seconds: 14
  flight_s: 1.5
  title: Through the switches
  caption: Each switch is thrown in the gap between two cuts. Ours lead to track {track}.
- at: wagon aimed
  offset_s: -1
  camera: follow
  mark: yes
  seconds: 10
  speed: 1.5
  range_m: 42
  turn_deg: 48
  dip_deg: 18
  title: Taking aim
  caption: The last retarder leaves it just enough speed to reach the wagons that stand on its track.
- at: wagon rests
  offset_s: -16
  camera: follow
  mark: yes
  seconds: 10
  speed: 2
  range_m: 44
  turn_deg: 62
  dip_deg: 26
  title: Coupling
  caption: It must meet them at no more than 5 km/h.
- at: wagon rests
  until: wagon gathered
  camera: follow
  mark: yes
  colour: destination
  seconds: 14
  range_m: 210
  turn_deg: 42
  dip_deg: 19
  sweep_deg: -20
  flight_s: 2.5
  title: The bowl
  caption: Each track gathers one destination. The wait for a whole train takes much of a wagon's stay.
- at: wagon transferred
  offset_s: 70
  camera: follow
  engine: yes
  seconds: 11
  speed: 9
  range_m: 85
  turn_deg: 145
  dip_deg: 17
  flight_s: 3
  title: A new train
  caption: A shunter draws the wagons for {destination} out of the bowl, to a departure track.
- at: wagon tested
  offset_s: 30
  camera: follow
  engine: yes
  seconds: 9
  speed: 20
  range_m: 55
  turn_deg: 130
  dip_deg: 20
  sweep_deg: -25
  flight_s: 3
  title: The brake test
  caption: After one more inspection a main-line locomotive couples on, and all brakes are tried.
- at: wagon departs
  offset_s: 5
  camera: cab
  engine: yes
  seconds: 12
  speed: 7
  title: Departure
  caption: The route is locked and the signal is clear. Train {new_train} sets out.
- at: wagon leaves
  offset_s: -100
  camera: trackside
  mark: yes
  seconds: 9
  flight_s: 3
  title: On its way
  caption: Wagon {wagon} goes on toward {destination}.
- camera: overview
  seconds: 8
  speed: 10
  sweep_deg: -8
  flight_s: 4
  title: A wagon's way through the station
  caption: Every move that you saw was worked out from forces and masses.
# End of the tour.
