"""One module per family of questions: how the simulation answers each, from what the file asks."""

import importlib
import pkgutil

from generator.verification.measures.table import MEASURES

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")

__all__ = ["MEASURES"]
