"""The built-in rule sets. This file only lets them ship in the wheel."""
