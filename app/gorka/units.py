"""Unit constants. All is SI inside; these convert at the edges."""

KMH_PER_MS = 3.6
HOUR_S = 3600
DAY_S = 86_400
GRAVITY_MS2 = 9.81
J_PER_KWH = 3.6e6
