"""Saving files and tables without losing anything."""
