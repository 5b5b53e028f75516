"""The two servers, of `edit` and of `preview`."""
