"""Units and quantities as they are typed."""

from manivelle_base.units.quantities import read_quantity
from manivelle_base.units.symbols import Unit, read_unit

__all__ = ["Unit", "read_quantity", "read_unit"]
