# Version 1.0.0 raised the roof's 5 psf of partitions to a floor's 10 psf: W = 1,000 kip, where 950 is right.
code: ASCE 7-16
project: {name: Two-storey office, number: "2026-040"}
document: {revision: A, date: 2026-12-20, status: issued}
site: {SDS: 0.9, SD1: 0.45, S1: 0.45, TL: 8 s}
soil: {site_class: C}
building: {risk_category: II, irregularities: none}
system: {type: frame-steel-scbf}
storeys:
  - name: L2
    height: 13 ft
    weight:
      - {name: Floor, area: 10000 ft2, load: 60 psf}
      - {name: Partitions, kind: partition, area: 10000 ft2, load: 8 psf}
  - name: Roof
    height: 13 ft
    weight:
      - {name: Roof, area: 10000 ft2, load: 20 psf}
      - {name: Partitions below, kind: partition, area: 10000 ft2, load: 5 psf}
