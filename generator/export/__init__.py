"""Documents laid out as PDF, HTML, LaTeX and Moodle XML."""
