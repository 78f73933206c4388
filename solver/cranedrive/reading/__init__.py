"""The one layer that turns users' files into text, trees, rows and numbers."""
