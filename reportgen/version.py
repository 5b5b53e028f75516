"""The version, apart so that `--version` loads nothing else."""

VERSION = "1.2.0"
