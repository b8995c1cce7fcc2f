# The tags of apertium-pol. docs/tagsets.md explains the keys.

apertium:
  plain: true
  alphabet: ABCDEFGHIJKLMNOPQRSTUVWXYZĄĆĘŁŃÓŚŹŻabcdefghijklmnopqrstuvwxyząćęłńóśźż
  words:
    noun: { code: n Gender, forms: [CASE.NUMBER Number Case] }
    name: { code: np Gender, forms: [CASE.NUMBER Number Case] }
    verb:
      code: vblex Aspect
      forms:
        - _ inf
        - PERSON.NUMBER.pres Aspect/tense Person Number
        - PERSON.NUMBER.past.masc past Person m Number
        - PERSON.sg.past.fem past Person f sg
        - 3.sg.past.neut past p3 nt sg
        - PERSON.pl.past.fem past Person nm pl
    adjective: { code: adj, forms: [CASE.NUMBER.GENDER Gender Number Case] }
    adverb: { code: adv }
    interjection: { code: ij }
  values:
    Gender: { M1: mp, M2: ma, M3: mi, Fem: f, Neut: nt, _: nm }
    Number: { Sing: sg, Plur: pl }
    Case: { Nom: nom, Gen: gen, Dat: dat, Acc: acc, Ins: ins, Loc: loc, Voc: voc }
    Person: { 1: p1, 2: p2, 3: p3 }
    Aspect: { Perf: perf, _: impf }
    # The present forms of a perfective verb are its future.
    Aspect/tense: { Perf: fut, _: pres }
