"""Questions on energies, inertia and equations of motion."""
