"""Questions on contact: distributed pressures, and Coulomb friction at points."""
