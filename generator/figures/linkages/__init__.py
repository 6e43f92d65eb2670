"""The kinematic diagram of a linkage, in its plane or in axonometric view."""
