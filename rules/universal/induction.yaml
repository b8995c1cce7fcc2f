# How `nennform induce` turns Universal Dependencies into rules, for a pack that has no profile of its
# own. docs/induction.md explains every key. With no `tags`, a tag's symbol is its UPOS in small letters.

punctuation:
  pairs: ["()", "[]", "„“", "„”", "“”", "»«", "«»", "‚‘", '""']
  literals: [","]
  ignored: ['"', "„", "“", "”", "»", "«", "‚", "‘", "’", "'", "''", "``", "`"]

connectors: [punct, cconj, "'*"]

phrases:
  - labels: [NP, NOM]
    category: NP
    heads: &heads [":HD"]
    needs_open: ["*:det", "ap:amod", "*:nummod", "*:compound"]
    closes: ["*:det", "*:poss"]
    symbols:
      - { symbol: nbar, open: true, head: [noun, propn], only: ["ap:amod", "*:nummod", "*:compound", "*:flat"] }
      - { symbol: np }
  - { labels: [PP], category: PP, heads: *heads, core: [":obj"], symbols: [{ symbol: pp }] }
  - { labels: [AP], category: AP, heads: *heads, symbols: [{ symbol: ap }] }
  - { labels: [ADVP], category: ADVP, heads: *heads, symbols: [{ symbol: advp }] }
  - { labels: [VP], category: VP, heads: *heads, symbols: [{ symbol: vp }] }
  - labels: [S]
    category: S
    heads: *heads
    core: [":nsubj", ":csubj", ":expl"]
    symbols: [{ symbol: s }]
  - { labels: [SUB], category: S, heads: *heads, core: [":mark"], symbols: [{ symbol: sub }] }

# `agree: attributes` and `agree: subject` stand for the features that pack.yaml lists under `agreement`.
templates:
  - { parent: [np, nbar], child: [":det"], role: det, agree: attributes }
  - { parent: [np, nbar], child: [":amod"], role: attr, agree: attributes }
  - { parent: [np, nbar], child: ["np:nmod", "np:poss"], role: gen, if_true: true, equations: [child.C == gen] }
  - { parent: [np, nbar], child: [":appos"], role: app }
  - { parent: [np], child: ["np:KONJ"], equations: ["C ==> (child.C ==> C :== child.C)"] }
  - { parent: [ap], child: ["ap:KONJ"], agree: attributes }
  - { parent: ["*"], child: [":KONJ"], role: conj }
  - { parent: [pp], child: [":obj"], role: obj, equations: ["child.C ==> (C ==> C :== child.C :: C := child.C)"] }
  - { parent: [s], child: [":nsubj"], role: subj, equations: ["child.C ==> child.C == nom"], agree: subject }
  - { parent: [s], equations: ["Form ==> Form :== fin"] }
  - { parent: [vp, ap, s], child: ["np:obj", "np:iobj"], role: obj, equations: ["child.C ==> child.C != nom"] }
  - { parent: [vp, s], child: [":pred", "ap:xcomp", "np:xcomp"], role: pred }
  - { parent: [vp, s], child: [":verb"], role: verb }
  - { parent: [vp, ap, s], child: [":xcomp", ":ccomp"], role: clause, if_roleless: true }
  - { parent: [vp, ap, np, s], child: [pp], role: pp, if_roleless: true }
