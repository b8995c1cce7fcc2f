# The tags of apertium-deu, as the transfer rules of apertium-eng-deu ask for them.
# docs/tagsets.md explains the keys.

apertium:
  plain: true
  alphabet: ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÜẞÉabcdefghijklmnopqrstuvwxyzäöüßàçèéê
  words:
    # Transfer gives a noun no declension. The rewriting rules add it where it is not the strong one.
    noun:
      code: n Gender
      forms: &declined
        - CASE.NUMBER Number Case
        - CASE.NUMBER.def Number Case Definite
        - CASE.sg.indef Number Case Definite
    name: { code: np Gender, forms: *declined }
    verb:
      code: vblex
      forms:
        - _ inf
        - PERSON.NUMBER.TENSE Tense Person Number
        - PERSON.NUMBER.subj1 prs Person Number
        - PERSON.NUMBER.subj2 pis Person Number
        - imp.NUMBER imp Number
        - participle pp
        - zu inf erw
    separable:
      code: vblex sep
      forms:
        - _ inf
        - PERSON.NUMBER.TENSE fm Tense Person Number
        - PERSON.NUMBER.subj1 fm prs Person Number
        - PERSON.NUMBER.subj2 fm pis Person Number
        - imp.NUMBER imp Number
        - participle pp
        - zu inf erw
      generated: [_ fm inf, participle fm pp]
    # Transfer adds sint to every adjective. A mixed plural follows kein or mein, so it is weak.
    adjective:
      code: adj sint
      forms:
        - _ pred
        - CASE.sg.GENDER Gender sg Case st
        - CASE.sg.GENDER.def Gender sg Case sw
        - CASE.sg.GENDER.indef Gender sg Case mix
        - CASE.pl mf pl Case st
        - CASE.pl.def mf pl Case sw
        - CASE.pl.def mf pl Case mix
      generated: [_]
    adverb: { code: adv }
    interjection: { code: ij }
  values:
    Gender: { Masc: m, Fem: f, Neut: nt, _: mfn }
    Number: { Sing: sg, Plur: pl }
    Case: { Nom: nom, Gen: gen, Dat: dat, Acc: acc }
    Definite: { "yes": sw, "no": mix }
    Tense: { Pres: pri, Past: pii }
    Person: { 1: p1, 2: p2, 3: p3 }
  rewriting:
    determiners:
      sw: >-
        det.def.* det.dem.* prn.dem.* det.pos.*.pl.* prn.pos.*.pl kein:det.*.pl.*
        alle:det.* jede:det.qnt.* am:pr im:pr
      mix: det.ind.*.sg.* det.pos.*.sg.* prn.pos.*.sg kein:det.qnt.*.sg.*
    attributes: adj.* adv preadv num num.*
    between: det.* adj.* adv preadv num num.* n.* np.* prn.* pr pr.*
    clause_ends: sent cm cnjcoo
    split: sep
    particle: atp
