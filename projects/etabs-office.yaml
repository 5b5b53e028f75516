# Six storeys over a basement, from one export of its model. The workbook is laid out as ETABS writes one;
# its figures are made up, by tools/etabs_example.py.
format: 1
code: NSCP 2015
project:
  name: Six-Storey Office Building
  number: "2026-082"
  location: Cebu City
  owner: Name of Owner
  description: Special moment frames of concrete, over one basement.
document: {revision: A, date: 2026-12-20, by: ENG, checked: CHK}

site: {zone: 4, Na: 1.0, Nv: 1.0}
soil: {profile: SD, report: Geotechnical report}
building:
  occupancy: standard
  plan: {x: 28 m, y: 18 m}
  base: GF
  diaphragm: rigid
  irregularities: none
system:
  type: concrete-smrf
  rmax: {x: 0.2, y: 0.22}

model:
  file: etabs-office.xlsx
  case: {x: [EQXP, EQXN], y: [EQYP, EQYN]}
  gravity_case: Gravity
