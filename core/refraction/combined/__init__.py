"""The combined method: the weighted mean of sharp and smooth models."""
