"""Flash points of liquid mixtures.

The stable interfaces are the two commands and the files that they read and write.
Apart from ``__version__``, every Python name in this package is internal.
"""

__version__ = "1.2.0"
__all__ = ["__version__"]
