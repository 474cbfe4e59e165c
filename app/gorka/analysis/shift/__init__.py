"""What a recording tells of a shift: indicators, histories, reasons for waits, and the plan-graph's rows."""
