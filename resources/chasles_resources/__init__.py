"""Built-in mechanisms, icons and translations."""
