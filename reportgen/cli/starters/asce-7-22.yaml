site:                        # or only  usgs: reply.json,  a saved reply of the USGS design service
  SMS: 1.55                  # for the site class; this edition has no Fa or Fv
  SM1: 1.05
  Ss: 1.4
  S1: 0.45
  TL: 8 s

soil:
  site_class: D              # A to F, BC, CD, DE, or default; or give layers

building:
  risk_category: II          # I to IV
  plan: {x: 90 ft, y: 60 ft}
  # irregularities: none     # or a list, such as [soft-storey, re-entrant-corner]

system:
  type: moment-steel-smf     # reportgen systems --code "$code" lists them
  # period: 0.7 s            # from your analysis; or rayleigh, or modal
  # redundancy: perimeter-bays
