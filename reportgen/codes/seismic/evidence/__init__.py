"""What the numbers of a project say against its claims. codes/claims.csv lists every claim."""
