"""Any CSV or workbook to records."""
