"""What lies along a route beside the DEM: surveys, existing pipes, and the sites of works."""
