"""Changing a project file so that only the edited characters change.

A library that loads and dumps YAML keeps comments, but not spacing, wrapping or line ends. So values are
located with PyYAML's parser and replaced in the text itself.
"""
