"""What the page needs to know to draw the form, and to put faults and pasted cells in their places."""
