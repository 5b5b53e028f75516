# A two-story wood house. The upper story covers the west 34 ft; the level "Floor" also holds the garage's roof.
format: 1
code: ASCE 7-16
project:
  name: Two-Story Wood House
  number: "2026-215"
  location: Redlands, California
  owner: Name of Owner
  description: Wood structural panel shear walls, a joisted floor and trussed roofs.
document: {revision: "0", date: 2026-12-20, status: issued, form: short, by: ENG, checked: CHK}
firm: shared/firm.yml
engineer: california
site: {Ss: 1.44, S1: 0.55, TL: 8 s}
soil: {site_class: default}
building:
  risk_category: II
  plan: {x: 56 ft, y: 30 ft}
  diaphragm: flexible
  light_frame: true
  irregularities: [geometric]
  shared_columns: false
  heavy_live_load: false
system: {type: bearing-wood-panel-wall, rho: 1.3}

stories:
  - {name: Floor, height: 10 ft, weight: 58.4 kip}
  - {name: Roof, height: 9 ft, weight: 34.2 kip, plan: {x: 34 ft, y: 30 ft}, origin: {x: 0 ft, y: 0 ft}}

lines:                         # lengths and capacities are those of the shear wall schedule
  - {name: A, direction: x, position: 0 ft, length: {Floor: 18 ft, Roof: 15 ft}, capacity: {Floor: 380 plf, Roof: 350 plf}}
  - {name: B, direction: x, position: 14 ft, stories: [Floor], length: 12 ft, capacity: 350 plf}
  - {name: C, direction: x, position: 30 ft, length: {Floor: 20 ft, Roof: 18 ft}, capacity: {Floor: 350 plf, Roof: 260 plf}}
  - {name: "1", direction: y, position: 0 ft, length: {Floor: 20 ft, Roof: 18 ft}, capacity: {Floor: 350 plf, Roof: 260 plf}}
  - {name: "2", direction: y, position: 34 ft, length: {Floor: 19 ft, Roof: 16 ft}, capacity: {Floor: 490 plf, Roof: 350 plf}}
  - {name: "3", direction: y, position: 56 ft, stories: [Floor], length: 8 ft, capacity: 260 plf}

wind:
  speed: 96 mph                # read the map for your own site and category
  exposure: C
  enclosure: enclosed
  method: envelope
  roof: {type: gable, slope: "5:12", ridge: x}
  ground_elevation: 1350 ft

dispositions:
  drift: {as: elsewhere, note: The shear wall calculations}
  p-delta: {as: elsewhere, note: The shear wall calculations}
  separation: {as: not applicable, note: The house stands 5 ft or more from every lot line}
  wind-cladding: {as: elsewhere, note: The wall and roof sheathing calculations}
