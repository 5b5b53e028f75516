"""Wind beside earthquake: by direction, by storey and by line."""
