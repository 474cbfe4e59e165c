"""What a recording tells. Nothing here changes a run.

`shift` has indicators, histories and reasons, `plan_graph` the rows and bars of the plan-graph, and `cargo`
the work at the fronts. All three share `shift_index`. `humping` is about single cuts and the hump desk.
"""
