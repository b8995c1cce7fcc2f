# The codes of Unitex's Polish compound dictionaries. Those have no verbs, which get the codes of its
# dictionary of simple words. docs/tagsets.md explains the keys.

delaf:
  plain: true
  words:
    noun: { code: N, forms: [CASE.NUMBER Gender Number Case] }
    verb:
      code: V Aspect
      forms:
        - _ +Vb
        - PERSON.NUMBER.pres +Vp+Md Aspect/tense Number/verb Person
        - PERSON.sg.past.masc +Vp+Md+Ta+Ns Person +Gpai
        - PERSON.sg.past.fem +Vp+Md+Ta+Ns Person +Gf
        - 3.sg.past.neut +Vp+Md+Ta+Ns Person +Gn
        - PERSON.pl.past.masc +Vp+Md+Ta+Np Person +Gp
        - PERSON.pl.past.fem +Vp+Md+Ta+Np Person +Gaifn
    adjective: { code: A, forms: [CASE.NUMBER.GENDER Gender Number Case] }
    adverb: { code: ADV }
    interjection: { code: EXCL }
  values:
    Gender: { M1: o, M2: z, M3: r, Fem: f, Neut: "n" }
    Number: { Sing: s, Plur: p }
    Case: { Nom: M, Gen: D, Dat: C, Acc: B, Ins: I, Loc: L, Voc: W }
    Aspect: { Perf: Ap, _: Ai }
    Aspect/tense: { Perf: +Tf, _: +Tr }
    Number/verb: { Sing: +Ns, Plur: +Np }
    Person: { 1: +P1, 2: +P2, 3: +P3 }
