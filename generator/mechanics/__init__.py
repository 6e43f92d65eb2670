"""Solids, joints and the laws that follow from them."""
