"""The envelope method, for low-rise buildings."""
