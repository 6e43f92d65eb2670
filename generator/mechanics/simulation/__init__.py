"""A numeric simulation of a described mechanism: the second route to every answer.

It reads the description and nothing of the derivation, so that one mistake cannot be made on both routes.
"""
