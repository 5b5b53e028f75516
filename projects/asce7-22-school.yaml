# A three-storey school with concrete walls, by Method 1. The spectrum is made up; for a real site,
# save the USGS reply beside the project and name it as site.usgs.
format: 1
code: ASCE 7-22
project: {name: Three-Story Classroom Building, number: "2026-117", location: "Sacramento, California", owner: Name of Owner}
document: {revision: "0", date: 2026-12-20, status: draft, by: ENG}
firm: shared/firm.yml
engineer: california
site:
  Ss: 0.74
  S1: 0.26
  SDS: 0.63
  SD1: 0.38
  TL: 12 s
  spectrum:
    - {T: 0 s, Sa: 0.27}
    - {T: 0.05 s, Sa: 0.33}
    - {T: 0.1 s, Sa: 0.49}
    - {T: 0.2 s, Sa: 0.66}
    - {T: 0.3 s, Sa: 0.70}
    - {T: 0.4 s, Sa: 0.67}
    - {T: 0.5 s, Sa: 0.62}
    - {T: 0.75 s, Sa: 0.48}
    - {T: 1 s, Sa: 0.38}
    - {T: 1.5 s, Sa: 0.26}
    - {T: 2 s, Sa: 0.19}
    - {T: 3 s, Sa: 0.12}
    - {T: 5 s, Sa: 0.065}
    - {T: 10 s, Sa: 0.028}
soil: {site_class: CD}
building:
  risk_category: III
  plan: {x: 180 ft, y: 72 ft}
  diaphragm: rigid
  irregularities: [re-entrant-corner]
system:
  type: frame-special-rc-wall
  redundancy: element-removal
analysis: {method: 1}
storeys:
  - {name: Level 2, height: 14 ft, weight: 2150 kip, gravity: 2480 kip, stiffness: {x: 14000 kip/in, y: 11500 kip/in}}
  - {name: Level 3, height: 14 ft, weight: 2150 kip, gravity: 2480 kip, stiffness: {x: 10500 kip/in, y: 8600 kip/in}}
  - {name: Roof, height: 14 ft, weight: 1700 kip, gravity: 1800 kip, stiffness: {x: 6400 kip/in, y: 5200 kip/in}}
components:
  - {name: Rooftop unit, weight: 6 kip, level: Roof, CAR: 1.4, Rpo: 2.0}
