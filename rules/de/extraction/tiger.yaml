# Heads, arguments and modifiers in TIGER and NEGRA trees. docs/extraction.md explains the keys.

# TIGER has no noun phrase inside a prepositional phrase.
insert:
  - parent: PP
    label: NP
    function: NK
    members: ":NK :AG :GL :GR :PG :MNR :RC :APP :OC :PAR"

heads:
  - "PP first APPR APPRART APPO CAC"
  - "* first :HD"
  - "* first :PH"
  - "PP first :AC"
  - "NP first NN:NK"
  - "NP last NE:NK NNE:NK PN:NK MPN:NK CNP:NK NP:NK"
  - "NP first PPER PRF PDS PIS PWS PRELS PPOSS"
  - "NP last :NK"
  - "S|VP first :OC"
  - "S|VP first :PD"
  - "S|VP first :SB :OA"
  - "PN|MPN|NM|MTA last *"
  - "DL first :DH"

arguments:
  - "* all :SB :EP :SP :OA :OA2 :DA :OG :OC :OP :PD"
  - "PP all :NK"
  - "NP last ART:NK PDAT:NK PPOSAT:NK PWAT:NK PRELAT:NK"

# Particles, support-verb complements, zu, am and the second half of a circumposition.
anchors:
  - "* all :SVP :CVC :PM"
  - "PP all APZR"

conjuncts: ["* all :CJ"]
coordinators: ["* all :CD"]

projections:
  NP: "NN NE NNE PN MPN NM CH FM XY TRUNC CARD PPER PRF PDS PIS PWS PRELS PPOSS"
  DP: "ART PDAT PPOSAT PWAT PRELAT PIAT PIDAT"
  AP: "ADJA ADJD MTA AA"
  AVP: "ADV PROAV PAV PWAV PTKNEG"
  VP: "V*INF V*PP VVIZU VZ"
  S: "V*FIN V*IMP"

# To CCG, these are no categories of their own.
atoms:
  AP: "AVP CAVP ADV PROAV PAV PWAV PTKNEG ADJA ADJD"
  NP: "DP ART PDAT PPOSAT PWAT PRELAT PIAT PIDAT ITJ PTKANT"
  PP: "APPR APPRART APPO KOKOM"
  PRT: "PTKVZ PTKA APZR"

cases:
  nom: ":SB :EP :SP :PD :VO"
  acc: ":OA :OA2"
  dat: ":DA"
  gen: ":AG :OG :GL :GR"

prepositions:
  acc: "durch für gegen ohne um ans aufs durchs fürs ins übers ums"
  dat: "aus außer ausser bei gegenüber mit nach seit von zu am beim im vom zum zur"
  gen: "angesichts anlässlich aufgrund außerhalb ausserhalb bezüglich hinsichtlich infolge innerhalb"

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
  complementisers: ":CP"
  junctors: ":JU :DM :VO"
  subjects: ":SB :EP"
  objects: ":OA :DA"
  clausal_objects: ":OC"
  parentheticals: ":PAR"

verbs:
  raising: "schein* schien* geschienen droh* gedroht pfleg* brauch* beginn* begann* begonnen"
  passive: "werd* wird wirst wurde* worden"
