"""Facts checked against the book: their wording, their order, their sign-offs, and the book's own values."""
