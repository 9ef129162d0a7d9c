"""The intercept-time method: straight branches, read as plane layers."""
