"""One module a report, which returns a `Document`. What several share is in `parts`, or in `plots`."""
