"""Whether a set, a package or an archive is as it was made."""
