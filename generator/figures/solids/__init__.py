"""The dimensioned drawing of a solid made of standard shapes."""
