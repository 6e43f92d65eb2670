"""Questions on a solid's mass, centre of mass, inertia matrix and balancing."""
