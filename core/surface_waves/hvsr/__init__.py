"""The horizontal-to-vertical spectral ratio, and depths from its peak."""
