# How `nennform induce` turns Polish Universal Dependencies into rules. docs/induction.md explains every key.

tags:
  NOUN: noun
  GER: noun Form=vnoun
  PROPN: name
  X: foreign Inflects=no
  ABBR: abbr
  SYM: foreign C=any Num=any Gen=any P=3 Inflects=no
  ADJ: adj
  PTCP: ptcp
  ADJA: adja
  BOUND: bound
  DET: det
  WHDET: wh-det
  NUM: num
  PRON: pron
  REFL: refl
  VFIN: vfin
  VIMPERS: vfin
  # "być" has no room for an accusative.
  AFIN: afin Obj=none
  VINF: vinf
  AINF: ainf Obj=none
  VCONV: vconv
  ADV: adv
  ADP: prep
  PART: part
  CCONJ: conj
  SCONJ: subj
  INTJ: interj
  PUNCT: punct

punctuation:
  tags: [PUNCT]
  pairs: ["()", "[]", "„”", "«»", '""']
  literals: [","]
  ignored: ['"', "„", "“", "”", "»", "«", "‚", "‘", "’", "'"]

connectors: [punct, conj, "'*"]

phrases:
  # Adjectives stand on either side of their noun, and nearer than its genitives and prepositional phrases.
  - labels: [NP, NOM]
    category: NP
    heads: &heads [":HD"]
    needs_open: ["*:det", "*:nummod"]
    symbols:
      - { symbol: cmp, has: [subj] }
      - { symbol: np-wh, head: [wh-det] }
      - { symbol: np-refl, head: [refl] }
      - { symbol: np-pron, head: [pron, det] }
      - { symbol: np-num, head: [num] }
      - { symbol: nbar, open: true, head: [noun, name], only: ["ap|partp:amod", "partp:acl", "*:det", "*:nummod"] }
      - { symbol: np }
  - labels: [PP]
    category: PP
    heads: *heads
    core: [":obj"]
    symbols: [{ symbol: cmp, has: [subj] }, { symbol: pp-wh, has: [np-wh] }, { symbol: pp }]
  - labels: [AP]
    category: AP
    heads: *heads
    symbols: [{ symbol: cmp, has: [subj] }, { symbol: partp, head: [ptcp] }, { symbol: ap }]
  - labels: [ADVP]
    category: ADVP
    heads: *heads
    symbols: [{ symbol: cmp, has: [subj] }, { symbol: advp, head: [adv, part] }, { symbol: unclear }]
  # `vf` is a clause without a subject, which is a whole sentence in Polish.
  - labels: [VP]
    category: VP
    heads: *heads
    symbols:
      - { symbol: rel, has: [np-wh, pp-wh] }
      - { symbol: vp, head: [vinf, ainf, vp] }
      - { symbol: convp, head: [vconv] }
      - { symbol: vf }
  - labels: [S]
    category: S
    heads: *heads
    symbols:
      - { symbol: rel, has: [np-wh, pp-wh, "rel:HD"] }
      - { symbol: s, has: [":nsubj", ":csubj"] }
      - { symbol: vf }
  - { labels: [SUB], category: S, heads: *heads, core: [":mark"], symbols: [{ symbol: sub }] }

discard: [unclear]
min_count: 4

templates:
  # The noun phrase. A numeral that governs its noun is left to the hand-written rules.
  - parent: [nbar, np, np-pron]
    child: ["det|wh-det:det"]
    role: det
    equations: &agreement [C :== child.C, Num :== child.Num, Gen :== child.Gen]
  - { parent: [nbar, np, np-pron], child: ["ap|partp:amod", "ap|partp:acl"], role: attr, equations: *agreement }
  - { parent: [nbar], child: [num], role: det, equations: [child.Counts = false, C :== child.C, Gen :== child.Gen] }
  - { parent: [np, np-pron], child: ["np|np-pron:KONJ"], group: nominal, role: conj, equations: [C :== child.C] }
  - { parent: [np], child: ["np*:KONJ"], equations: ["{ Num = sg, Num := sg|pl }"] }
  - { parent: [np, np-pron], child: [np, np-pron], side: right, group: nominal, role: gen, if_true: true, equations: [child.C == gen] }
  - { parent: [np], child: [np, name], side: right, group: nominal, role: app, if_true: true, equations: [C :== child.C, Num :== child.Num] }
  - { parent: [np], child: [np-pron], side: left, group: nominal, role: gen, if_true: true, equations: [child.C == gen] }
  - { parent: [np], child: [refl], equations: [Form == vnoun] }
  - { parent: [ap, partp], child: ["ap|partp:KONJ"], equations: *agreement }
  - { parent: ["*"], child: [":KONJ"], role: conj, if_roleless: true }

  - { parent: [pp, pp-wh, cmp], head: [prep], child: ["np*:obj", "ap|partp:obj"], role: obj, equations: [C :== child.C] }

  # A subject agrees with its verb, and an object is named after its case. A verb has one accusative.
  - parent: [s, rel]
    child: ["np*:nsubj"]
    role: subj
    equations: [child.C == nom, Num :== child.Num, "Gen ==> Gen :== child.Gen", "P :== (child.P ; 3)"]
  - parent: &governors [vp, vf, s, rel, convp, ap, partp]
    child: &objects ["np*:obj", "np*:iobj", "np*:obl", "np*:pred", "np*:xcomp", "np*:medial"]
    group: case
    role: acc
    if_true: true
    equations: [child.C == acc, Obj = false, Obj := acc]
  - { parent: *governors, child: *objects, group: case, role: gen, if_true: true, equations: [child.C == gen] }
  - { parent: *governors, child: *objects, group: case, role: dat, if_true: true, equations: [child.C == dat] }
  - { parent: *governors, child: *objects, group: case, role: ins, if_true: true, equations: [child.C == ins] }
  - { parent: *governors, child: *objects, group: case, role: pred, equations: [child.C == nom] }
  - parent: [vp, vf, s, rel]
    child: ["ap|partp:pred", "ap|partp:xcomp", "partp:verb"]
    role: pred
    equations: [child.C == nom|ins, "Num ==> Num :== child.Num", "Gen ==> Gen :== child.Gen"]
  # A relative clause remembers its pronoun for the noun that it describes.
  - { parent: [pp-wh, rel], child: [np-wh], equations: [Wh_Num := child.Num, Wh_Gen := child.Gen] }
  - { parent: [rel], child: [pp-wh], equations: [Wh_Num := child.Wh_Num, Wh_Gen := child.Wh_Gen] }
  - { parent: *governors, child: [refl], role: refl }
  - { parent: [vp, vf, s, rel], child: [":verb"], role: verb, if_roleless: true }
  - { parent: [vp, vf, s, rel, convp, ap, np], child: [vp, ":ccomp"], role: clause, if_roleless: true }
  - { parent: [vp, vf, s, rel, convp, ap, partp, np, advp], child: [pp, pp-wh], role: pp, if_roleless: true }
  - { parent: [vp, vf, s, ap, partp, advp], child: [cmp], role: as, if_roleless: true }
