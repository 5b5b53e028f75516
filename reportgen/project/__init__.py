"""Project files and the files they name, read into a validated, frozen Project."""
