# The standard technology: what is done to each category of train, by whom, and how long it takes.
# A scenario can change a norm or replace a process; docs/scenarios.md tells how.
#
# An operation follows the one above it, unless `after` says otherwise. One with an `action` moves or secures
# something, and takes the time that the physics takes on top of its norm. The three formulas are fitted to
# trains observed at one station. The other figures are customary values: edit them to suit yours.
format: gorka-processes
version: 1

crews: {Signaller: 1, Technical crew: 2, Commercial crew: 1, Office: 1, Coupler: 1, Cargo crew: 1}

processes:
  break_up:
    - &reception {name: Reception, action: receive}
    - &securing {name: Securing, action: secure, crew: Signaller, formula: securing, variation: 0.15}
    - &release {name: Locomotive to depot, action: release_locomotive, delay_min: 1}
    - &technical
      name: Technical inspection
      after: [Locomotive to depot]
      crew: Technical crew
      formula: inspection
      variation: 0.15
    - &commercial
      name: Commercial inspection
      after: [Locomotive to depot]
      crew: Commercial crew
      minutes: 3
      per_wagon_min: 0.2
      variation: 0.15
    - &cut_list {name: Documents and cut list, after: [Reception], crew: Office, minutes: 4, per_wagon_min: 0.1, variation: 0.2}
    - &hoses
      name: Parting hoses
      after: [Documents and cut list, Locomotive to depot]
      crew: Coupler
      minutes: 2
      per_cut_min: 0.4
      variation: 0.15
      physical: true
    - name: Humping
      action: hump
      after: &prepared [Technical inspection, Commercial inspection, Parting hoses]
      delay_min: 0.5

  by_kicks:
    - *reception
    - *securing
    - *release
    - *technical
    - *commercial
    - *cut_list
    - *hoses
    - {name: Break-up by kicks, action: kick, after: *prepared, delay_min: 0.5}

  own:
    - {name: Make-up, action: make_up, minutes: 1, per_wagon_min: 0.04}
    - {name: Transfer, action: transfer}
    - {name: Technical inspection, crew: Technical crew, formula: inspection, variation: 0.15}
    - {name: Commercial inspection, after: [Transfer], crew: Commercial crew, minutes: 3, per_wagon_min: 0.2, variation: 0.15}
    - {name: Train documents, after: [Make-up], crew: Office, minutes: 4, per_wagon_min: 0.1, variation: 0.2}
    - &coupling {name: Coupling the locomotive, action: couple_locomotive, after: [Technical inspection, Commercial inspection]}
    - &brakes {name: Brake test, crew: Technical crew, minutes: 5, per_wagon_min: 0.1, variation: 0.15, physical: true}
    - &skates {name: Removing skates, action: unsecure, crew: Signaller, formula: unsecuring, variation: 0.15}
    - &departure {name: Departure, action: depart, after: [Removing skates, Train documents], delay_min: 1}

  transit:
    - *reception
    - *securing
    - *release
    - *technical
    - *commercial
    - &documents {name: Train documents, after: [Reception], crew: Office, minutes: 3, variation: 0.2}
    - *coupling
    - *brakes
    - *skates
    - *departure

  # A transit train that drops or takes wagons.
  exchange:
    - *reception
    - *securing
    - *release
    - {name: Exchange of groups, action: exchange}
    - {name: Technical inspection, crew: Technical crew, formula: inspection, variation: 0.15}
    - {name: Commercial inspection, after: [Exchange of groups], crew: Commercial crew, minutes: 3, per_wagon_min: 0.2, variation: 0.15}
    - *documents
    - *coupling
    - *brakes
    - *skates
    - *departure

  # A transit train that keeps its locomotive.
  crew_change:
    - *reception
    - {name: Change of crew, minutes: 10, variation: 0.2}
    - {name: Departure, action: depart, delay_min: 1}

  passenger:
    - *reception
    - {name: Boarding, action: board}
    - {name: Departure, action: depart}

  local:
    - {name: Gathering local wagons, action: make_up, minutes: 1}
    - {name: Setting out, action: set_out}
    # At a front with equipment the machines set the time. The crew and the norm are for a track without any.
    - {name: Cargo handling, action: handle, crew: Cargo crew, minutes: 20, per_wagon_min: 6, variation: 0.2, physical: true}
    - {name: Collecting, action: collect}
