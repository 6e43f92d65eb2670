"""Finds the answer in what a student wrote round it: labels, working, words."""
