"""One reader or writer for each kind of layer that several groups of algorithms use."""
