"""Lists the packages. pyproject.toml cannot both find them and ship `templates/` inside `reportgen`."""

from setuptools import find_packages, setup

setup(
    packages=[*find_packages(include=["reportgen", "reportgen.*"]), "reportgen.templates"],
    package_dir={"reportgen.templates": "templates"},
)
