"""Actions, isolations and the efforts that hold a mechanism at rest."""
