"""`tr` and `retell` by themselves, so that the job that opens a file can start before NumPy is loaded."""

from gorka.language import retell as retell
from gorka.language import tr as tr
