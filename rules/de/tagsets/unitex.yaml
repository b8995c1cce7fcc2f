# The codes of Unitex's German dictionary, which is an extract of CISLEX. docs/tagsets.md explains
# the keys.

delaf:
  plain: true
  words:
    noun:
      code: N
      forms: &declined
        - CASE.NUMBER Case Number Gender Definite
        - CASE.NUMBER.def Case Number Gender Definite
        - CASE.sg.indef Case Number Gender Definite
    name: { code: EN, forms: *declined }
    verb:
      code: V
      forms:
        - _ OI
        - PERSON.NUMBER.TENSE Person Number Tense i
        - PERSON.NUMBER.subj1 Person Number G c
        - PERSON.NUMBER.subj2 Person Number V c
        - imp.NUMBER Number O b
        - participle OZ
        - zu OI
    adjective:
      code: ADJ
      forms:
        - _ u Degree
        - CASE.sg.GENDER Case e Gender x Degree
        - CASE.sg.GENDER.def Case e Gender y Degree
        - CASE.sg.GENDER.indef Case e Gender z Degree
        - CASE.pl Case m U x Degree
        - CASE.pl.def Case m U y Degree
        - CASE.pl.def Case m U z Degree
    adverb: { code: ADV }
    interjection: { code: INTJ }
  values:
    Case: { Nom: n, Gen: g, Dat: d, Acc: a }
    Number: { Sing: e, Plur: m }
    Gender: { Masc: M, Fem: F, Neut: N, _: U }
    Definite: { _: x, "yes": y, "no": z }
    Degree: { Cmp: k, Sup: s, _: p }
    Tense: { Pres: G, Past: V }
    Person: { 1: 1, 2: 2, 3: 3 }
