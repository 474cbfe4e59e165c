"""`tr` and `retell` by themselves, so that the job that opens a file can start before NumPy is loaded."""

from gorka._language import retell as retell
from gorka._language import tr as tr
