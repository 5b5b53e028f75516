"""Facts checked against the book: their wording, their order, and the sign-offs that they get."""
