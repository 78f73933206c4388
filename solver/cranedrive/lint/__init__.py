"""Finding mistakes in rule files."""
