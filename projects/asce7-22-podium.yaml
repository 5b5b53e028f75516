# Five stories of wood on a concrete podium, in two stages. Drifts are elastic, each from its own portion's analysis.
format: 1
code: ASCE 7-22
project:
  name: Apartments on a Podium
  number: "2026-418"
  location: Oakland, California
  owner: Name of Owner
  description: Wood structural panel shear walls, on a post-tensioned slab over special concrete bearing walls.
document: {revision: "0", date: 2026-12-20, status: issued, by: ENG, checked: CHK}
firm: shared/firm.yml
engineer: california
site: {Ss: 1.72, S1: 0.59, SMS: 1.74, SM1: 0.93, TL: 8 s}
soil: {site_class: C, report: Geotechnical investigation with shear wave velocities}
building:
  risk_category: II
  plan: {x: 160 ft, y: 66 ft}
  diaphragm: flexible
  irregularities: [out-of-plane-offset]      # the wood walls end on the slab
  shared_columns: false
system: {type: bearing-wood-panel-wall, redundancy: element-removal}
podium:
  top: Podium
  system: {type: bearing-special-rc-wall, rho: 1.3}
  two_stage: true
  stiffness_ratio: {x: 31, y: 24}
  period_ratio: {x: 1.03, y: 1.05}

stories:
  - name: Podium
    height: 15 ft
    diaphragm: rigid
    weight:
      - {name: Slab with topping and services, area: 10560 sf, load: 180 psf}
      - {name: Half of the concrete walls and columns, weight: 290 kip}
      - {name: Half of the wood walls above, area: 10560 sf, load: 10 psf}
    gravity: 2550 kip
    drift: {x: 0.034 in, y: 0.046 in}
  - name: Level 3
    height: 10 ft
    weight: &floor
      - {name: Framing with topping and ceiling, area: 10560 sf, load: 31 psf}
      - {name: Party walls and partitions, kind: partition, area: 10560 sf, load: 13 psf}
      - {name: Outside walls, length: 452 ft, line_load: 150 plf}
    gravity: 700 kip
    drift: {x: 0.34 in, y: 0.30 in}
  - {name: Level 4, height: 10 ft, weight: *floor, gravity: 700 kip, drift: {x: 0.38 in, y: 0.33 in}}
  - {name: Level 5, height: 10 ft, weight: *floor, gravity: 700 kip, drift: {x: 0.40 in, y: 0.35 in}}
  - {name: Level 6, height: 10 ft, weight: *floor, gravity: 700 kip, drift: {x: 0.36 in, y: 0.32 in}}
  - name: Roof
    height: 10 ft
    weight:
      - {name: Trusses with roofing and ceiling, area: 10560 sf, load: 21 psf}
      - {name: Half of the partitions below, kind: partition, area: 10560 sf, load: 6.5 psf}
      - {name: Outside walls and parapet, length: 452 ft, line_load: 130 plf}
      - {name: Condensers, kind: equipment, weight: 24 kip}
    gravity: 390 kip
    drift: {x: 0.29 in, y: 0.26 in}

dispositions:
  model: {as: elsewhere, note: The three-dimensional model in the podium calculations}
  separation: {as: not applicable, note: Streets on two sides and yards of 15 ft on the others}
