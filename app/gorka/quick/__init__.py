"""Runs the views' kernels, by NumPy at once and by Numba when it is ready."""
