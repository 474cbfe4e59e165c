"""The dispatcher's workspace: the plan-graph, indicators, orders and the comparison of branches."""
