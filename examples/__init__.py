"""Example requests. This file only lets them ship in the wheel."""
