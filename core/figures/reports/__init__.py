"""One module a report. Each returns a `Document`."""
