"""The twist of rigid diaphragms, and the shear that each line of resistance takes."""
