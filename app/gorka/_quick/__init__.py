"""Kernels for the views, which NumPy runs at once and Numba runs quicker as soon as it has them ready."""
