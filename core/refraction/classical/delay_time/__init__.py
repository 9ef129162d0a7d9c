"""The delay-time methods: plus-minus, the GRM and time terms."""
