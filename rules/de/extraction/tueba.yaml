# Heads, arguments and modifiers in TüBa-D/Z trees. docs/extraction.md explains the keys.

# Without its fields a clause is as flat as in TIGER, and its verb is a sister of the arguments.
dissolve: "LV KOORD PARORD VF LK C MF MFE VC VCE NF VXFIN EN-ADD"

rename:
  SIMPX: S
  R-SIMPX: S
  P-SIMPX: S
  FKOORD: S
  FKONJ: S
  VXINF: VP
  NX: NP
  FX: NP
  PX: PP
  ADJX: AP
  ADVX: AVP

# The treebank makes the noun the head of a PX and zu the head of an infinitive.
heads:
  - "PP first APPR APPRART APPO"
  - "VP first V*"
  - "S first V*FIN V*IMP"
  - "* first :HD"
  - "S last VP"
  - "S first S"
  - "NP first NN"
  - "NP last NE FM"
  - "NP first NP"
  - "AP|AVP|DP last *"

arguments:
  - "* all :ON :ES :OA :OD :OG :OS :OPP :OADJP :OADVP :PRED"
  - "S first :OV"
  - "PP all :HD"
  - "PP last NP"
  - "NP last ART PDAT PPOSAT PWAT PRELAT"

anchors:
  - "* all PTKVZ PTKZU"
  - "PP all APZR"

conjuncts: ["* all :KONJ"]
coordinators: ["* all KON"]

projections:
  NP: "NN NE FM XY TRUNC CARD PPER PRF PDS PIS PWS PRELS PPOSS"
  DP: "ART PDAT PPOSAT PWAT PRELAT PIAT PIDAT"
  AP: "ADJA ADJD"
  AVP: "ADV PROP PWAV PTKNEG"
  VP: "V*INF V*PP VVIZU"
  S: "V*FIN V*IMP"

# To CCG, these are no categories of their own.
atoms:
  AP: "AVP ADV PROP PWAV PTKNEG ADJA ADJD"
  NP: "DP DM ART PDAT PPOSAT PWAT PRELAT PIAT PIDAT ITJ PTKANT"
  PP: "APPR APPRART APPO KOKOM"
  PRT: "PTKVZ PTKA APZR"

cases:
  nom: ":ON :ES :PRED"
  acc: ":OA"
  dat: ":OD"
  gen: ":OG"

classes:
  punctuation: "$*"
  separators: "$, $."
  verbs: "V*FIN V*IMP V*INF V*PP VVIZU"
  finite: "V*FIN V*IMP"
  participles: "V*PP"
  zu_infinitives: "VVIZU"
  infinitive_markers: "PTKZU"
  auxiliaries: "VA* VM*"
  pronouns: "PPER PRF PDS PIS PWS PRELS PPOSS"
  reflexives: "PRF"
  relatives: "PREL*"
  interrogatives: "PW*"
  complementisers: "KOUS KOUI"
  junctors: "KON DM"
  subjects: ":ON :ES"
  objects: ":OA :OD"
  clausal_objects: ":OV :OS"

verbs:
  raising: "schein* schien* geschienen droh* gedroht pfleg* brauch* beginn* begann* begonnen"
  passive: "werd* wird wirst wurde* worden"
