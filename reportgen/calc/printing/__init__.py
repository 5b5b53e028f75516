"""How numbers, equations and chapters are put into print, whatever the output format."""
