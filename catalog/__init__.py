"""The built-in catalogue. This file only lets it ship in the wheel."""
