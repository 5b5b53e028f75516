"""The report's Jinja2 templates and style sheet. They lay out and never compute."""
