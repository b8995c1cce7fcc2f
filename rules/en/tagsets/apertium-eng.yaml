# The tags of Apertium's English dictionaries. docs/tagsets.md explains the keys.

apertium:
  plain: true
  alphabet: ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyzàçèéêïñö
  words:
    noun: { code: n, forms: [NUMBER Number] }
    name: { code: np, forms: [NUMBER Number] }
    # Newer pairs have pres where older ones have pri. All take pri, but ask for their own.
    # The forms for each person differ where a word follows the subject: loses his temper.
    verb:
      code: vblex
      forms:
        - _ inf
        - 3.sg.pres pri p3 sg
        - 3.pl.pres pres
        - PERSON.pl.pres pres
        - 1.sg.pres pres
        - 2.sg.pres pres
        - past past
        - PERSON.NUMBER.past past
        - participle pp
        - gerund ger
        - gerund pprs
        - gerund subs
      generated: [_ imp, 3.sg.pres pres p3 sg]
      lemmas:
        be:
          code: vbser
          forms:
            - _ inf
            - 1.sg.pres pri p1 sg
            - 3.sg.pres pri p3 sg
            - 3.pl.pres pres
            - 1.sg.past past p1 sg
            - 3.sg.past past p3 sg
            - 3.pl.past past
            - participle pp
            - gerund ger
          generated: [_ imp, 1.sg.pres pres p1 sg, 3.sg.pres pres p3 sg]
    adjective: { code: adj }
    adverb: { code: adv }
    interjection: { code: ij }
  values:
    Number: { Sing: sg, Plur: pl }
  rewriting:
    between: det.* adj adj.* num num.* n.* np.* prn.*
    finite: pri.* pres pres.* past past.*
    non_finite: inf pp ger pprs subs imp
