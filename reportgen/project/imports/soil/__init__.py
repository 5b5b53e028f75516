"""Boring logs: by layers or by samples, as sheets, gINT tables or AGS4."""
