"""Questions on the joint graph, on bases, and on the velocities of open chains."""
