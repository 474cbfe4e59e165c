"""What a recording tells: indicators, histories, comparisons and debriefs."""
