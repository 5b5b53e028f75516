"""The keys of a results document, which a program written against it may read."""


def key_paths(node, path=""):
    """Rows count as one, but a check counts by its id. Every value has the same three keys."""
    if isinstance(node, list):
        return {each for row in node for each in key_paths(row, f"{path}[{row.get('id', '')}]")} | {path}
    if isinstance(node, dict) and node.keys() >= {"value", "unit"}:
        return {f"{path}({'value,unit,clause' if 'clause' in node else 'value,unit'})"}
    if isinstance(node, dict):
        return {each for key, part in node.items() for each in key_paths(part, f"{path}/{key}")}
    return {path}
