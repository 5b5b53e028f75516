"""A Calculation as HTML, PDF, JSON or a workbook. No engineering here."""
