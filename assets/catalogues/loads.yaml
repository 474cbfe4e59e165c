# Piece loads that can shift on their wagons. docs/loads.md explains the figures, and how a consist changes them.
# All are customary values that no source confirmed: edit them to suit.
format: gorka-loads
version: 1

# `size_m` is the length along the wagon, the width and the height. `friction` is that on the floor.
shapes:
  crate: {also: [case, ящик], unverified: {mass_t: 12, size_m: [3.6, 2.2, 2.2], friction: 0.45}}
  coil: {also: [steel coil, рулон], unverified: {mass_t: 25, size_m: [1.6, 1.9, 2.0], friction: 0.4}}
  pipes: {also: [pipe, pipe stack, трубы], unverified: {mass_t: 30, size_m: [11, 2.4, 1.7], friction: 0.3}}

# What all shapes have, unless they give their own.
usual:
  unverified:
    lashing_kn: 50  # one lashing yields at this force,
    stretch_m: 0.12  # and breaks when it has stretched so far
    holds_g: 1.0  # there are as many as hold this acceleration, with the help of friction
    safe_shift_m: 0.3  # a load that moves further is damaged
    draft_gear_s: 0.1  # an impact changes the wagon's speed over this time
