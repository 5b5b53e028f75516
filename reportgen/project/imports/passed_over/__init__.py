"""What the readers pass over that could change a result. Each thing is named by `Findings.pass_over`."""
