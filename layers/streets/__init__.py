"""A town's streets, consumers and network as layers."""
