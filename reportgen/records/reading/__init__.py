"""Files that come from someone else, read within bounds."""
