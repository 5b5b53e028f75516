name: Sample Structural Consultants
