"""One document model, and its HTML and PDF forms."""
