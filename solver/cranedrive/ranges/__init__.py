"""Many cranes in one model, sharing part types."""
