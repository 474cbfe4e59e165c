"""RV-mode in the scene. V-mode imports only `look`, so it loads neither Numba nor the calculation."""
