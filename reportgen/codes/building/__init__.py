"""What every load needs: levels, weights and lines of resistance."""
