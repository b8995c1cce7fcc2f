# How `nennform induce` turns English Universal Dependencies into rules. docs/induction.md explains every key.

tags:
  NN: noun Sound=any
  NNS: noun Sound=any
  NNP: name Proper=yes Sound=any
  NNPS: name Proper=yes Sound=any
  FW: name Proper=yes
  SYM: sign Proper=yes
  JJ: adj Sound=any
  JJR: adj Sound=any
  JJS: adj Sound=any
  RB: adv Sound=any
  RBR: adv Sound=any
  RBS: adv Sound=any
  WRB: wh-adv
  VB: vinf
  VBP: vfin
  VBZ: vfin
  VBD: vfin
  VBN: vpp Sound=any
  VBG: ving Sound=any
  VB-AUX: ainf
  VBP-AUX: afin
  VBZ-AUX: afin
  VBD-AUX: afin
  VBN-AUX: app
  VBG-AUX: aing
  MD: modal
  DT: det
  PDT: predet
  WDT: wh-det
  PRP: pron
  PRP$: poss
  DT-PRON: indef
  WDT-PRON: rel-pron
  WP: wh-pron
  EX: there
  CD: num Sound=any
  IN: prep
  RP: particle
  IN-SUB: subj
  CC: conj
  TO: to
  POS: genitive
  RB-NEG: neg
  UH: interj
  PUNCT: punct
  COMMA: comma
  STOP: stop

punctuation:
  tags: [PUNCT, COMMA, STOP]
  pairs: ["()", "[]", "“”", "‘’", '""']
  literals: ["(", ")", ":", "/"]
  # The tokeniser passes no quotes to the parser, so no rule should wait for one.
  ignored: ['"', "“", "”", "‘", "’", "'", "''", "``", "`"]

connectors: [comma, stop, punct, conj, "'*"]
min_count: 4
discard: [other]

phrases:
  - labels: [NP]
    category: NP
    heads: &heads [":HD"]
    needs_open: [":det", ":poss", ":amod", ":nummod", ":compound"]
    closes: [":det", ":poss"]
    symbols:
      - { symbol: np-poss, has: [genitive] }
      - { symbol: np-rel, head: [rel-pron] }
      - { symbol: np-wh, has: [wh-pron, wh-det] }
      - { symbol: np-there, head: [there] }
      - { symbol: np-pron, head: [pron, indef], only: [] }
      - { symbol: np-num, head: [num], only: [":compound", ":advmod", ":nummod"] }
      - { symbol: other, head: [poss] }
      - { symbol: nbar, open: true, head: [noun, name], only: [":amod", ":nummod", ":compound", ":flat", comma] }
      - { symbol: np }
  # A compound's first part that has several words
  - { labels: [NOM], category: NP, heads: *heads, core: ["*"], symbols: [{ symbol: nom }] }
  - labels: [PP]
    category: PP
    heads: *heads
    core: [":obj", ":fixed"]
    symbols: [{ symbol: pp-wh, has: [np-rel, np-wh] }, { symbol: pp }]
  - labels: [AP]
    category: AP
    heads: *heads
    symbols:
      - { symbol: ap-wh, has: [advp-wh] }
      - { symbol: ap-part, head: [vpp, ving] }
      # With an article it stands for a noun: the poor, the best of all.
      - { symbol: np-adj, has: [":det", ":poss"] }
      - { symbol: ap, head: [adj], only: [advp, neg, conj, comma, "ap:KONJ", ":compound"] }
      - { symbol: ap-full, head: [adj] }
      - { symbol: other }
  - labels: [ADVP]
    category: ADVP
    heads: *heads
    core: [":fixed"]
    symbols: [{ symbol: advp-wh, has: [wh-adv, advp-wh] }, { symbol: advp, head: [adv] }, { symbol: other }]

  # Objects stay in one rule with their verb, so that it cannot collect any number of them.
  - labels: [VP]
    category: VP
    heads: *heads
    core: [":obj", ":iobj", ":prt", ":pred", ":verb", ":xcomp", ":ccomp", ":medial", ":nsubj"]
    symbols:
      - { symbol: vp-to, has: [to:mark] }
      - { symbol: vp-inf, head: [vinf, ainf] }
      - { symbol: vp-fin, head: [vfin, afin, modal] }
      - { symbol: vp-ing, head: [ving, aing] }
      - { symbol: vp-pp, head: [vpp, app] }
      - { symbol: other }
  - labels: [S]
    category: S
    heads: *heads
    core: [":nsubj", ":csubj", ":expl", ":verb", ":pred", ":medial"]
    symbols:
      - { symbol: s-inverted, head: [afin, modal, vfin] }
      - { symbol: s-nonfin, head: [vp-to, vp-inf, vp-ing, vp-pp] }
      - { symbol: rel, head: [vp-fin], has: [np-rel, np-wh, pp-wh, advp-wh, ap-wh] }
      - { symbol: s, head: [vp-fin] }
      - { symbol: other }
  - labels: [SUB]
    category: S
    heads: *heads
    core: [":mark"]
    symbols: [{ symbol: sub, head: [s] }, { symbol: sub-nonfin }]

templates:
  # Noun phrases. `Bare` is the number of a common noun without a determiner.
  - { parent: [np, np-wh], child: [det], role: det, equations: ["Num ==> Num :== child.Num"] }
  - { parent: [np], head: [nbar], child: [det], equations: [Sound == child.Sound] }
  - { parent: [nbar, ap, ap-part, advp], child: ["*"], side: left, equations: ["Sound := (child.Sound ; any)"] }
  - { parent: [nom, np-num, ap-full], equations: [Sound := any] }
  - { parent: ["np*"], child: [poss, predet, wh-det], role: det }
  - { parent: [np], child: [poss], equations: ["{ Bound := child.Bound }"] }
  - { parent: ["np*"], child: [np-poss], role: poss }
  - { parent: [nbar, nom], child: [":amod"], role: attr }
  - { parent: [nbar], child: ["ap:amod"], equations: ["child.Num ==> Num :== child.Num"] }
  - { parent: [nbar, nom], child: [":compound", ":nummod"], role: compound }
  - { parent: [np], head: [nbar], lacks: [":det", ":poss"], equations: ["{ Proper = false, Bare := Num }"] }
  - { parent: [np], child: [":KONJ"], equations: ["{ Num = sg, Num := sg|pl }"] }
  - { parent: [np], child: [":appos"], role: app }
  - { parent: ["*"], child: [":KONJ"], role: conj }
  - { parent: ["pp*"], child: [":obj"], role: obj, equations: ["{ Bare := child.Bare }", "{ Bound := child.Bound }"] }

  # Verbs and their complements
  - { parent: &verbal ["vp*", "s*", rel], child: [":obj"], role: obj }
  - { parent: [vp-inf, vp-pp, vp-ing], child: ["np:obj"], equations: ["{ Bare := child.Bare }"] }
  - { parent: ["vp*", "pp*"], child: ["np-pron:obj", "np-pron:iobj"], equations: ["child.Case ==> child.Case == acc"] }
  - { parent: *verbal, child: [":iobj"], role: iobj }
  - { parent: *verbal, child: [":prt"], role: particle }
  - { parent: *verbal, child: [":pred"], role: pred, equations: [Aux == be] }
  - { parent: *verbal, child: ["ap*:xcomp", "np*:xcomp"], role: pred }
  - { parent: *verbal, child: [":verb"], role: verb }
  - { parent: *verbal, head: [afin, ainf, aing, app], child: ["vp-inf:verb"], equations: [Aux == do] }
  - { parent: *verbal, child: ["vp-ing:verb"], equations: [Aux == be] }
  - { parent: *verbal, child: ["vp-pp:verb"], equations: [Aux == be|have] }
  - { parent: [vp-to], child: [to], role: marker }
  - { parent: ["vp*", "ap*"], child: [":xcomp", ":ccomp"], role: clause, if_roleless: true }
  - { parent: ["vp*", "ap*", np, "s*"], child: [pp], role: pp, if_roleless: true }

  # Subjects
  - { parent: ["s*", rel], child: [":csubj", ":expl"], role: subj }
  - parent: [s, s-inverted, rel]
    child: ["np*:nsubj", "np-pron:expl"]
    role: subj
    equations:
      - child.Num ==> (Num :== child.Num, P :== child.P)
      - child.Case ==> child.Case == nom
      - "{ Bare := child.Bare }"
  - { parent: ["s*", "vp*"], child: [":nsubj"], role: subj }
  - { parent: ["vp*", "s*", "ap*"], child: ["np*"], role: mod, if_roleless: true }
