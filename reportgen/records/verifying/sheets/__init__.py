"""What the sheets show, against what the set carries."""
