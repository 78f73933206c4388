"""Results as terminal text, documents, plots and a web page."""
