# The codes that exports have by default. docs/packs.md explains the keys.

apertium:
  alphabet: ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÜẞÉabcdefghijklmnopqrstuvwxyzäöüßàçèéê
  words:
    noun: { code: n, lexical: Gender, inflection: Number Case Definite }
    verb: { code: vblex, citation: inf, inflection: VerbForm Tense Person Number }
    adjective: { code: adj, citation: pred, inflection: Gender Number Case Definite }
    adverb: { code: adv }
    interjection: { code: ij }
  values:
    Gender: { Masc: m, Fem: f, Neut: nt, _: mfn }
    Number: { Sing: sg, Plur: pl }
    Case: { Nom: nom, Gen: gen, Dat: dat, Acc: acc }
    Definite: { "yes": def, "no": ind }
    VerbForm: { Zu: zu, Part: pp }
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
    noun: { code: N, inflection: Case Gender Number Definite }
    verb: { code: V, citation: W, inflection: VerbForm Tense Person Number }
    adjective: { code: A, inflection: Case Gender Number Definite }
    adverb: { code: ADV }
    interjection: { code: INTJ }
  values:
    Case: { Nom: n, Gen: g, Dat: d, Acc: a }
    Gender: { Masc: m, Fem: f, Neut: N }
    Number: { Sing: s, Plur: p }
    Definite: { _: x, "yes": y, "no": z }
    VerbForm: { Zu: Z, Part: K }
    Tense: { Pres: P, Past: I }
    Person: { 1: 1, 2: 2, 3: 3 }
