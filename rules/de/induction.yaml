# How `nennform induce` turns TüBa-style field trees into rules. docs/induction.md explains every key.
#
# A pattern is `symbol`, `symbol:EDGE` or `:EDGE`; a `*` after the symbol stands for any rest.

# STTS tag → symbol, and attributes for words that do not bring their own.
tags:
  NN: noun
  NE: name
  FM: name C=any Num=any Gen=any Decl=any P=3 Inflects=no Foreign=yes
  XY: name C=any Num=any Gen=any Decl=any P=3 Inflects=no Foreign=yes
  TRUNC: trunc Inflects=no
  CARD: num
  ART: article
  PDAT: det
  PIAT: det
  PPOSAT: poss
  PRELAT: rel-det
  PWAT: wh-det
  PPER: pron
  PRF: refl
  PIS: indef P=3
  PDS: indef P=3
  PPOSS: indef P=3
  PRELS: rel-pron P=3
  PWS: wh-pron P=3
  ADJA: adja U=attr
  ADJD: adjd U=pred
  ADV: adv
  PTKNEG: neg
  PROP: pro-adv
  PWAV: wh-adv
  PTKA: degree
  APPR: prep C=any
  APPRART: prep-art
  APPO: postp C=any
  APZR: circ
  KON: conj
  KOKOM: than
  KOUS: subj
  KOUI: subj-inf
  PTKZU: zu
  PTKVZ: particle
  PTKANT: interj
  ITJ: interj
  VVFIN: vfin Form=fin Takes=acc Compl=none
  VVIMP: vimp Form=imp Mood=imp Takes=acc Compl=none
  VVINF: vinf Form=inf Takes=acc Compl=none
  VVIZU: vzu Form=zu Takes=acc Compl=none
  VVPP: vpp Form=pp Takes=acc Compl=none
  VAFIN: afin Form=fin Takes=acc Compl=any
  VAIMP: vimp Form=imp Mood=imp Takes=acc Compl=any
  VAINF: ainf Form=inf Takes=acc Compl=any
  VAPP: app Form=pp Takes=acc Compl=any
  VMFIN: mfin Form=fin Takes=acc Compl=inf
  VMINF: minf Form=inf Takes=acc Compl=inf
  VMPP: app Form=pp Takes=acc Compl=inf
  "$,": comma
  "$.": stop
  "$(": punct

punctuation:
  tags: ["$,", "$.", "$("]
  # Opening and closing marks that are attached to the same node.
  pairs: ["()", "[]", "„“", "“”", "»«", "«»", "‚‘", '""']
  # Marks that rules name as literal tokens, since their tag does not tell them apart.
  literals: ["(", ")", ":", ";", "/"]
  # The tokeniser passes no quotes to the parser, so no rule should wait for one.
  ignored: ['"', "„", "“", "”", "»", "«", "‚", "‘", "’", "'", "''", "``", "`"]

# Nodes whose children move up to their parent.
dissolve: [VXFIN, VXINF, DP]
# Coordinations of fields: the first conjunct's fields move up into the clause.
dissolve_first_conjunct: { FKOORD: FKONJ }
# After a contracted preposition (im, zur) a noun phrase has lost its article, down to its head.
relabel: [{ label: NX, after: APPRART, to: NX-BARE }]
# Children that enter a rule together with the sister that they set off.
connectors: [comma, stop, punct, conj, "'*"]

# A phrase is built from its head outwards: first its core in one flat rule, then one rule for each
# further child. After each step it takes the first symbol whose conditions hold.
phrases:
  - labels: [NX, FX]
    category: NP
    heads: &noun-heads [":HD", "np|np-bare|np-pron:KONJ", ":KONJ", ":APP", last noun, last name, "np*"]
    needs_open: [article, det, poss, ap, ap-num, num]
    closes: [article, det, poss, rel-det, wh-det, np]
    symbols:
      - { symbol: cmp, has: [than, cmp:HD] }
      - { symbol: np-rel, has: [rel-pron, rel-det] }
      - { symbol: np-wh, has: [wh-pron, wh-det, np-wh:HD] }
      - { symbol: np-pron, head: [pron, refl, indef], only: [] }
      - { symbol: np-num, head: [num, np-num] }
      - { symbol: np-trunc, head: [trunc] }
      - &nbar { symbol: nbar, open: true, head: [noun, name, adja], only: [ap, ap-num, num, name, comma] }
      - { symbol: np }

  - labels: [NX-BARE]
    category: NP
    heads: *noun-heads
    needs_open: [article, det, poss, ap, ap-num, num]
    symbols: [{ symbol: np-num, head: [num, np-num] }, *nbar, { symbol: np-bare }]

  - labels: [PX]
    category: PP
    heads: [last prep, prep-art, postp, pro-adv, ":HD", ":KONJ"]
    core: [prep, prep-art, postp, circ, ":HD"]
    symbols:
      - { symbol: cmp, has: [than] }
      - { symbol: pp-rel, has: [np-rel] }
      - { symbol: pp-wh, has: [np-wh, wh-adv, advp-wh] }
      - { symbol: pp-pro, head: [pro-adv, pp-pro] }
      - { symbol: pp }

  - labels: [ADJX]
    category: AP
    heads: [":HD", "ap*:KONJ", ":KONJ", "last adj*"]
    symbols:
      - { symbol: cmp, has: [than] }
      - { symbol: advp-wh, has: [advp-wh, wh-adv] }
      - { symbol: ap-num, head: [num, ap-num] }
      - { symbol: np-trunc, head: [trunc] }
      - { symbol: ap, head: [adja, det, ap] }
      - { symbol: ap-pred }

  - labels: [ADVX]
    category: ADVP
    heads: [":HD", ":KONJ"]
    symbols:
      - { symbol: cmp, has: [than] }
      - { symbol: advp-wh, head: [wh-adv] }
      - { symbol: advp }

  - { labels: [DM], category: DM, heads: [":HD"], symbols: [{ symbol: dm }] }

  - labels: [VF]
    category: VF
    core: ["*"]
    symbols:
      - { symbol: vf-clause, has: [sub, inf, s, rel] }
      - { symbol: vf-subj, has: ["np*:ON"] }
      - { symbol: vf }

  - labels: [C]
    category: C
    core: ["*"]
    symbols:
      - { symbol: c-rel-subj, has: [np-rel:ON] }
      - { symbol: c-rel, has: [np-rel, pp-rel] }
      - { symbol: c-subj, has: ["np*:ON"] }
      - { symbol: c-inf, has: [subj-inf] }
      - { symbol: c }

  - labels: [MF, MFE]
    category: MF
    symbols: [{ symbol: mf-subj, has: ["np*:ON"] }, { symbol: mf }]

  - labels: [NF]
    category: NF
    symbols: [{ symbol: nf-clause, has: [sub, inf, s, rel] }, { symbol: nf }]

  - { labels: [LV], category: LV, symbols: [{ symbol: lv }] }
  - { labels: [KOORD, PARORD], category: KOORD, symbols: [{ symbol: koord }] }

  - labels: [LK]
    category: LK
    heads: [":HD"]
    symbols:
      - { symbol: lk-aux, head: [afin] }
      - { symbol: lk-mod, head: [mfin] }
      - { symbol: lk-imp, head: [vimp] }
      - { symbol: lk }

  - labels: [VC, VCE]
    category: VC
    heads: [last vfin|afin|mfin, ":KONJ", last vinf|ainf|minf|vzu|vpp|app]
    core: ["*"]
    symbols:
      - { symbol: vc-fin, head: [vfin, afin, mfin] }
      - { symbol: vc-zu, has: [zu, vzu] }
      - { symbol: vc-inf, head: [vinf, ainf, minf] }
      - { symbol: vc-pp, head: [vpp, app] }
      - { symbol: vc-particle }

  # v1 is a clause from its finite verb on, vl one up to it; `-subj` says that the subject is in it.
  - labels: [SIMPX, P-SIMPX, R-SIMPX]
    category: S
    heads: &clause-heads ["lk*", vc-fin, "vc*", ":KONJ", s]
    core: &clause-core ["lk*", "mf*", "vc*"]
    needs_open: &first-fields ["vf*", c, "c-*"]
    closes: *first-fields
    symbols:
      - { symbol: v1-imp, open: true, head: [lk-imp], only: &clause-body ["mf*|vc*:-", comma, punct] }
      - { symbol: v1-subj, open: true, head: ["lk*"], has: [mf-subj], only: *clause-body }
      - { symbol: v1, open: true, head: ["lk*"], only: *clause-body }
      - { symbol: vl-subj, open: true, head: [vc-fin], has: [mf-subj], only: *clause-body }
      - { symbol: vl, open: true, head: [vc-fin], only: *clause-body }
      - { symbol: vl-zu, open: true, head: [vc-zu], only: *clause-body }
      - { symbol: s, head: ["lk*", s] }
      - { symbol: rel, has: ["c-rel*", rel:KONJ] }
      - { symbol: sub, head: [vc-fin, sub] }
      - { symbol: inf, head: [vc-zu, inf] }
      - { symbol: verbless }

  - labels: [FKONJ]
    category: FKONJ
    heads: *clause-heads
    core: *clause-core
    symbols:
      - { symbol: fkonj-v1, head: ["lk*"] }
      - { symbol: fkonj-fin, head: [vc-fin] }
      - { symbol: fkonj, head: ["vc*"] }
      - { symbol: verbless }

# Symbols for what is left over; rules that mention them are counted, but not written.
discard: [verbless]
# A rare symbol's rules pass the cut-off with a single wrong tree behind them.
min_count: 4

# Citation forms are rare in a treebank, but their parts are not. Wherever a node has a child that
# matches `head`, that child and its left sisters in `with` are counted as a phrase of their own.
fragments:
  - { symbol: vp, category: VP, head: [vc-inf], with: [mf], unless: [mf-subj] }
  - { symbol: partp, category: AP, head: [vc-pp], with: [mf], unless: [mf-subj] }

# Attribute expressions, in the rule language. A bare attribute is the new node's, which starts as
# a copy of its head's; `child` is the child that the template matches. Of a `group`, only the first
# template that fits is used. With `if_true`, a template fits only where the tree bears it out.
templates:
  # Agreement inside the noun phrase
  - parent: [np, np-wh, np-rel, cmp]
    child: [article, det, poss, wh-det]
    role: det
    equations: &agreement [C :== child.C, Num :== child.Num, Gen :== child.Gen, Decl :== child.Decl]
  - { parent: [nbar], child: [ap], role: attr, equations: *agreement }
  - { parent: [nbar], child: [ap], equations: [child.U == attr] }
  # A noun with neither determiner nor adjective is never a genitive, and seldom a subject or dative.
  - { parent: [nbar], head: [noun], equations: ["(Num == pl ==> Bare := pl :: Bare := sg)"] }
  - { parent: [np, nbar], child: [article, det, poss, ap, ap-num, name], side: left, equations: ["{ Bare := false }"] }
  - { parent: [nbar], head: [adja], equations: [P := 3] }
  - { parent: [np], head: [nbar], lacks: [article, det, poss], equations: [Decl :== strong] }
  - { parent: [np-num], head: [num], equations: [C := any, Num := any, P := 3] }

  # Coordination, apposition and genitive attributes
  - parent: [np, np-bare]
    child: [np|np-pron:KONJ]
    group: dependent
    role: conj
    equations: [C :== child.C]
  - { parent: [np], child: ["np*:KONJ"], equations: ["{ Num = sg, Num := sg|pl }"] }
  - { parent: [ap], child: [ap:KONJ], group: dependent, role: conj, equations: *agreement }
  - { parent: ["*"], child: [":KONJ"], group: dependent, role: conj }
  - { parent: [np, np-bare], child: [np:APP], group: dependent, role: app, equations: [child.C == nom] }
  - { parent: [np, np-bare], child: [np], group: dependent, role: gen, if_true: true, equations: [child.C == gen, child.Bare = false] }

  # Prepositions govern case; a contracted one also does its article's work.
  - { parent: ["pp*", cmp], head: [prep, postp], child: [np, np-pron, np-rel, np-wh], role: obj, equations: [C :== child.C] }
  - { parent: [pp], head: [prep-art], child: [np-bare], role: obj, equations: *agreement }

  # A field remembers its subject and objects for the verb in another field.
  - parent: [vf-subj, mf-subj, c-subj, c-rel-subj]
    child: ["np*:ON"]
    role: subj
    equations: [child.C == nom, ON_Num := child.Num, ON_P := child.P]
  - parent: &fields [vf, "mf*", c, c-rel]
    child: ["np*:OA"]
    role: acc
    equations: [child.C == acc, Obj = false, Obj := acc]
  - { parent: *fields, child: ["np*:PRED"], role: pred, equations: [child.C == nom, Obj = false, Obj := pred] }
  - { parent: *fields, child: ["np*:OD"], role: dat, equations: [child.C == dat, OD = false, OD := yes] }
  - { parent: *fields, child: ["np*:OG"], role: gen, equations: [child.C == gen] }
  - { parent: &all-fields ["vf*", "mf*"], child: ["np:ON", "np:OD"], group: bare, if_true: true, equations: [child.Bare != sg] }
  - { parent: *all-fields, child: ["np:ON", "np:OD"], group: bare, equations: [child.Bare = sg] }
  - { parent: *fields, child: [np, np-pron], role: mod, if_roleless: true, equations: [child.C == acc|gen] }
  - { parent: *fields, child: [ap-pred:PRED], role: pred, equations: [Obj = false, Obj := pred] }
  - { parent: ["vf*", "mf*"], child: [cmp], role: as }
  - { parent: ["vf*", "mf*", "nf*", c, c-rel, "ap*"], child: ["pp*"], role: pp }
  - { parent: [vf-clause, nf-clause], child: [sub, inf, s], role: clause }
  - { parent: [ap, ap-pred], child: [np, np-pron], role: obj, equations: [child.C == gen|dat|acc] }

  # A verb governs the form of the next one, which passes its objects up.
  - { parent: [lk], equations: [Prefixed = false] }
  - parent: [vc-fin, vc-inf, vc-pp, vc-zu]
    child: [vpp, vinf, app, ainf, minf, vzu]
    role: verb
    nearest: true
    equations: [Compl == child.Form, Takes := any]
  - { parent: [vc-zu], equations: [Form := zu] }
  - parent: &verbal ["v1*", "vl*", "fkonj*", vp, partp, s, sub, rel]
    child: [vc-inf, vc-pp, vc-zu]
    nearest: true
    equations: [Compl == child.Form, Takes := child.Takes]
  - { parent: *verbal, child: [vc-particle], equations: [Takes := any] }

  # Verb frames and subject agreement across fields
  - parent: *verbal
    child: [mf, mf-subj, vf, c, c-rel]
    equations: ["child.Obj ==> (Takes == child.Obj, Takes := filled)"]
  - parent: *verbal
    head: ["lk*", vc-fin, "v1*", vl, vl-subj]
    child: [mf-subj, vf-subj, c-subj, c-rel-subj]
    equations: [Num :== child.ON_Num, P :== child.ON_P]
  - parent: [s, sub, rel]
    head: [v1, vl]
    lacks: [vf-subj, c-subj, c-rel-subj]
    equations: [Num :== sg, P :== 3]

# What each verb governs is collected from all fields of its clauses, and kept with its lemma.
frames:
  clauses: [SIMPX, R-SIMPX]
  verbs: [vfin, afin, mfin, vimp, vinf, ainf, minf, vzu, vpp, app]
  objects:
    attribute: Takes
    values: { acc: ["np*:OA", ":OS"], pred: [":PRED"] }
    # Without an object, a participle may be passive and a particle makes another verb.
    unless: [vpp, particle]
    usual: acc
    min_clauses: 3
    min_share: 0.05
    # Three clauses without an object do not make a verb intransitive.
    doubt: 0.7
  verbs_governed:
    attribute: Compl
    values: { inf: [vinf, ainf, minf], pp: [vpp, app], zu: [zu, vzu] }
    usual: none
    min_clauses: 3
    min_share: 0.01
