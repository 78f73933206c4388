"""Exact optimisation on top of grounding and an engine."""
