format: gorka-scenario
version: 1
station: scheme.yaml
start: 08:00
hours: 2
engines:
- {name: Hump engine, track: E1, duty: hump}
- {name: Shunter, track: E2, duty: make_up}
formation:
- {name: Port, wagons: 3, line: East}
- {name: Mine, wagons: 40, line: West}
trains: |
  train,category,from,due,to
  2001,break_up,West,08:05,
wagons: |
  train,track,number,type,cargo_t,destination
  2001,,60000015,gondola,69,Port
  2001,,70000005,tank,0,Mine
  2001,,20000006,box,41.5,Port
  ,13,40000002,flat,30,Port
sections:
- {name: East, reserve: true}
norms:
  Technical inspection: {minutes: 10}
