"""From each student's answers to marks, feedback and the class report."""
