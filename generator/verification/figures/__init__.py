"""The figures against the simulation. Lines are read back from the SVG, as a student would see them."""
