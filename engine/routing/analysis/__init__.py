"""What explains a route: its costs, crossings, corridor and sensitivity."""
