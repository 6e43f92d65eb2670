"""Laying documents out in each output format."""
