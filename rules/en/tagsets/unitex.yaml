# The codes of Unitex's English dictionary. docs/tagsets.md explains the keys.

delaf:
  plain: true
  words:
    noun: { code: N, forms: [NUMBER Number] }
    verb:
      code: V
      forms:
        - _ W
        - PERSON.NUMBER.pres P Person Number
        - participle K
        - PERSON.NUMBER.past I Person Number
        - gerund G
    adjective: { code: A }
    adverb: { code: ADV }
    interjection: { code: INTJ }
  values:
    Number: { Sing: s, Plur: p }
    Person: { 1: 1, 2: 2, 3: 3 }
