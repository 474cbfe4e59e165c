"""The one place where vehicles move: forces, contact and the step loop.

`world` is the way in. Files that end in `_kernel` are compiled by Numba, through `kernel`.
"""
