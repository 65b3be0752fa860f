"""Where a buried pipe lies: its gradients, its cuts and tunnels, and its fittings."""
