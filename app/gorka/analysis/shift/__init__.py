"""What a recording tells of a shift: indicators, histories, stages of trains, and reasons for waits."""
