"""Units and quantities as they are typed."""

from grader.units.quantities import read_quantity
from grader.units.reading import Unit, read_unit

__all__ = ["Unit", "read_quantity", "read_unit"]
