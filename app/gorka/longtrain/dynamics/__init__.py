"""A long train as masses and draft gears on its line, and the kernels that step it."""
