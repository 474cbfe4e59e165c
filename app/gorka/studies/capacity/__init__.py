"""The capacity of yards, throats and the hump: by the customary formulas, and by raising the traffic."""
