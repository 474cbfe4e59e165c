"""RV-mode: wheel loads, the track's response, and the wear that they leave, as a function of a recording.

`results.assess_track` is the way in. `bed`, `vehicles` and `traffic` compile a run for the kernels in
`mechanics`, and `assessment` runs every wheel over every control point. `wear`, `forecast` and `findings`
follow from that. `loading` and `ground` give the stresses at one moment, for pictures.
"""
