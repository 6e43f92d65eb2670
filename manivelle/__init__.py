"""Exercise generator and grader for mechanism kinematics and dynamics."""
