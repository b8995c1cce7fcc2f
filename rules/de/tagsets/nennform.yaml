# The codes that German exports have by default. No other system shares them. docs/tagsets.md
# explains the keys.

apertium:
  alphabet: ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÜẞÉabcdefghijklmnopqrstuvwxyzäöüßàçèéê
  words:
    noun:
      code: n Gender
      forms:
        - CASE.NUMBER Number Case
        - CASE.NUMBER.def Number Case Definite
        - CASE.NUMBER.indef Number Case Definite
    verb:
      code: vblex
      forms: [_ inf, PERSON.NUMBER.TENSE Tense Person Number, participle pp, zu zu]
    adjective:
      code: adj
      forms:
        - _ pred
        - CASE.sg.GENDER Gender Number Case
        - CASE.pl Gender Number Case
        - CASE.sg.GENDER.def Gender Number Case Definite
        - CASE.pl.def Gender Number Case Definite
        - CASE.sg.GENDER.indef Gender Number Case Definite
        - CASE.pl.indef Gender Number Case Definite
    adverb: { code: adv }
    interjection: { code: ij }
  values:
    Gender: { Masc: m, Fem: f, Neut: nt, _: mfn }
    Number: { Sing: sg, Plur: pl }
    Case: { Nom: nom, Gen: gen, Dat: dat, Acc: acc }
    Definite: { "yes": def, "no": ind }
    Tense: { Pres: pri, Past: pii }
    Person: { 1: p1, 2: p2, 3: p3 }
  symbols:
    - n noun
    - vblex verb
    - adj adjective
    - adv adverb
    - ij interjection
    - m masculine
    - f feminine
    - nt neuter
    - mfn any gender
    - sg singular
    - pl plural
    - nom nominative
    - gen genitive
    - dat dative
    - acc accusative
    - def after the definite article
    - ind after the indefinite article
    - pred predicative
    - inf infinitive
    - zu infinitive with zu
    - pp past participle
    - pri present indicative
    - pii past indicative
    - p1 first person
    - p2 second person
    - p3 third person

delaf:
  words:
    noun:
      code: N
      forms:
        - CASE.NUMBER Case Gender Number Definite
        - CASE.NUMBER.def Case Gender Number Definite
        - CASE.NUMBER.indef Case Gender Number Definite
    verb:
      code: V
      forms: [_ W, PERSON.NUMBER.TENSE Tense Person Number, participle K, zu Z]
    adjective:
      code: A
      forms:
        - _
        - CASE.sg.GENDER Case Gender Number Definite
        - CASE.pl Case Number Definite
        - CASE.sg.GENDER.def Case Gender Number Definite
        - CASE.pl.def Case Number Definite
        - CASE.sg.GENDER.indef Case Gender Number Definite
        - CASE.pl.indef Case Number Definite
    adverb: { code: ADV }
    interjection: { code: INTJ }
  values:
    Case: { Nom: n, Gen: g, Dat: d, Acc: a }
    Gender: { Masc: m, Fem: f, Neut: N }
    Number: { Sing: s, Plur: p }
    Definite: { _: x, "yes": y, "no": z }
    Tense: { Pres: P, Past: I }
    Person: { 1: 1, 2: 2, 3: 3 }
