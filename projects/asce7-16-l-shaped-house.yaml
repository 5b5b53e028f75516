# An L-shaped wood house, described by its areas and walls. They give each level its weight, its centre of
# mass and its re-entrant corner, and they put the earthquake's force on the lines where the weight lies.
format: 1
code: ASCE 7-16
project: {name: L-shaped House, number: "2026-031", location: "Salem, Oregon"}
document: {revision: A, date: 2026-12-20, form: short}

site: {SDS: 0.68, SD1: 0.42, S1: 0.41, TL: 16 s}
soil: {site_class: C}

building:
  risk_category: II
  diaphragm: flexible
  irregularities: [re-entrant-corner, geometric]
system: {type: bearing-wood-panel-wall}

storeys:
  - name: Upper floor
    height: 10 ft
    wall: 12 psf
    areas:
      - {name: Floor, plan: {x: 48 ft, y: 24 ft}, load: 25 psf}
      - {name: Garage roof, plan: {x: 20 ft, y: 16 ft}, origin: {x: 0 ft, y: 24 ft}, load: 16 psf}
  - name: Roof
    height: 9 ft
    wall: 12 psf
    weight: 1.2 kip            # solar panels, spread evenly
    areas:
      - {name: Main roof, plan: {x: 48 ft, y: 24 ft}, load: 20 psf}

lines:
  - {name: A, direction: x, position: 0 ft, length: 20 ft, capacity: 380 plf}
  - {name: B, direction: x, position: 24 ft, length: 22 ft, capacity: 380 plf}
  - {name: C, direction: x, position: 40 ft, storeys: [Upper floor], length: 8 ft, capacity: 380 plf}
  - {name: "1", direction: y, position: 0 ft, length: 18 ft, capacity: 380 plf}
  - {name: "2", direction: y, position: 20 ft, length: 16 ft, capacity: 380 plf}
  - {name: "3", direction: y, position: 48 ft, length: 14 ft, capacity: 380 plf}
