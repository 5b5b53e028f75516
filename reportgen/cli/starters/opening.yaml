# yaml-language-server: $schema=$schema_file
# Every value below is a placeholder. Replace it, and write each quantity with its unit.
# A value that differs by direction is written {x: ..., y: ...}.
format: 1
code: $code

project:
  name: Name of Project
  number: "0000"
  location: City

document:
  revision: A
  date: $date
  status: draft              # issued, once it is ready to sign
  # units: SI                # or US
  # paper: A4                # or Letter, Legal, Folio

# firm: {name: Name of Firm}
# engineer: {name: Name of Engineer}
