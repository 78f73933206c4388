"""Selects crane travel drives. The names in `__all__` are the whole public interface; every submodule is private."""

from cranedrive.api.product_range import product_range
from cranedrive.api.sweeping import sweep
from cranedrive.api.verbs import check, headroom, pareto, solve, why_not
from cranedrive.errors import InputError
from cranedrive.verify.results import Result
from cranedrive.version import VERSION

__version__ = VERSION
__all__ = [
    "InputError",
    "Result",
    "__version__",
    "check",
    "headroom",
    "pareto",
    "product_range",
    "solve",
    "sweep",
    "why_not",
]
