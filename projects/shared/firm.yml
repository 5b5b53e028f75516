# Kept once and shared by any number of projects. Every name and number is a placeholder.
name: Sample Structural Consultants
address: Street, City
engineers:
  manila:
    name: Name of Engineer
    title: Civil Engineer
    prc: "0000000"
    prc_valid_until: 2028-06-30
    ptr: "0000000"
    ptr_place: Pasig City
    tin: 000-000-000
  california:
    name: Name of Engineer
    title: Structural Engineer
    state: California
    licence: S 0000
    expires: 2028-06-30
