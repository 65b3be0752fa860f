"""The runs of a study: each keeps its inputs, and can be shown, compared, restored or deleted."""
