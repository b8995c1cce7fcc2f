language: en
name: English
columns: en eng english englisch angielski angielsku anglais inglese inglés

# docs/packs.md explains every key. The code in src/lang/en/ asks for tags by name.
code: en

files:
  induced: induced.tgbg
  start: start.tgbg
  rules: nouns.tgbg verbs.tgbg modifiers.tgbg sentences.tgbg
  profile: induction.yaml
  dictionary: dictionary.bin
  words: closed-class.tsv
  affixes: affixes.tsv
  abbreviations: abbreviations.txt

features:
  - { name: Number, values: Sing Plur }
  - { name: Person, values: 1 2 3 }
  - { name: VerbForm, values: Fin Inf Part Ger }
  - { name: Tense, values: Pres Past }
  - { name: Degree, values: Pos Cmp Sup }
  # Only pronouns have a case, so it labels no complement in a frame.
  - { name: PronounCase, attribute: Case, ud: Case, values: Nom Acc }
  # What a word begins with; on a determiner, what must follow it
  - { name: Sound, ud: _, values: Vowel Consonant }

markers:
  - { name: Inflects, values: "no" }
  - { name: Slot, values: person thing }
  - { name: Bound, values: subject }
  - { name: Aux, values: be have do modal }
  - { name: Polarity, ud: Polarity, values: Neg }

agreement:
  attributes: Number Sound
  subject: Number Person

# The Penn Treebank's tags. Those that stand for several of UD's parts of speech are split.
tags:
  - { name: NN, upos: NOUN, defaults: &singular Number=Sing|Person=3, aliases: NOUN/FW }
  - { name: NNS, upos: NOUN, defaults: &plural Number=Plur|Person=3 }
  - { name: NNP, upos: PROPN, defaults: *singular }
  - { name: NNPS, upos: PROPN, defaults: *plural }
  - { name: JJ, upos: ADJ, defaults: Degree=Pos, aliases: ADJ/NNP }
  - { name: JJR, upos: ADJ, defaults: Degree=Cmp }
  - { name: JJS, upos: ADJ, defaults: Degree=Sup }
  - { name: RB, upos: ADV }
  - { name: RBR, upos: ADV, defaults: Degree=Cmp }
  - { name: RBS, upos: ADV, defaults: Degree=Sup }
  - { name: WRB, upos: ADV }
  - { name: VB, upos: VERB, defaults: &base VerbForm=Inf }
  - { name: VBP, upos: VERB, defaults: &present VerbForm=Fin|Tense=Pres|Number=any|Person=any }
  - { name: VBZ, upos: VERB, defaults: &third VerbForm=Fin|Tense=Pres|Number=Sing|Person=3 }
  - { name: VBD, upos: VERB, defaults: &past VerbForm=Fin|Tense=Past|Number=any|Person=any }
  - { name: VBN, upos: VERB, defaults: &participle VerbForm=Part }
  - { name: VBG, upos: VERB, defaults: &gerund VerbForm=Ger }
  - { name: VB-AUX, upos: AUX, defaults: *base, aliases: AUX/VB }
  - { name: VBP-AUX, upos: AUX, defaults: *present, aliases: AUX/VBP }
  - { name: VBZ-AUX, upos: AUX, defaults: *third, aliases: AUX/VBZ }
  - { name: VBD-AUX, upos: AUX, defaults: *past, aliases: AUX/VBD }
  - { name: VBN-AUX, upos: AUX, defaults: *participle, aliases: AUX/VBN }
  - { name: VBG-AUX, upos: AUX, defaults: *gerund, aliases: AUX/VBG }
  - { name: MD, upos: AUX, defaults: VerbForm=Fin|Number=any|Person=any|Aux=modal }
  - { name: DT, upos: DET, defaults: Number=any|Sound=any }
  - { name: PDT, upos: DET, defaults: Inflects=no }
  - { name: WDT, upos: DET, defaults: Number=any|Inflects=no, aliases: WP$ }
  - { name: PRP, upos: PRON, defaults: PronounCase=any }
  - { name: PRP$, upos: PRON }
  - { name: DT-PRON, upos: PRON, defaults: Number=any|Person=3, aliases: PRON/DT PRON/NN }
  - { name: WDT-PRON, upos: PRON, defaults: &relative Number=any|Person=any, aliases: PRON/WDT }
  - { name: WP, upos: PRON, defaults: *relative }
  - { name: EX, upos: PRON, defaults: Number=any|Person=3 }
  - { name: CD, upos: NUM, defaults: Number=any|Person=3 }
  - { name: IN, upos: ADP, preposition: true }
  - { name: RP, upos: ADP }
  - { name: IN-SUB, upos: SCONJ, aliases: SCONJ/IN }
  - { name: CC, upos: CCONJ }
  - { name: TO, upos: PART }
  - { name: POS, upos: PART }
  - { name: RB-NEG, upos: PART, aliases: PART/RB }
  - { name: UH, upos: INTJ }
  - { name: SYM, upos: SYM, defaults: Number=any|Person=3, aliases: $ }
  - { name: FW, upos: X, defaults: Number=any|Person=3 }
  - { name: PUNCT }
  - { name: COMMA, upos: PUNCT, aliases: "PUNCT/," }
  - { name: STOP, upos: PUNCT, aliases: PUNCT/. }

endings:
  s: [s Number=any]
  es: [es Number=any]
  d: [d VerbForm=any]
  ed: [ed VerbForm=any]
  ing: [ing VerbForm=any]

notation:
  slots: sb. sth. sby. smb. smth. sthg. sbd.
  slot_words: somebody someone something oneself
  clitics: s re ve ll d m
  unsplit: one's let's
  slashes:
    units: b bit byte cm ft g gb gbit j kb kbit kcal kg kj km kw kwh l lb m m² m³ mb mbit mg mi ml mm mmol mol w µg μg
    per_units: cm cm² cm³ d dl ft g gal h ha hr kg km km² l m m2 m3 m² m³ min ml mm² mol s s² sec
    conjunctions: and or
    endings: s es

forms:
  names: { past: VerbForm=Fin|Tense=Past, participle: VerbForm=Part, gerund: VerbForm=Ger }
  paradigms:
    NP: NUMBER
    VP: 3.sg.pres past participle gerund
  further:
    VP: PERSON.NUMBER.pres PERSON.NUMBER.past

tagsets: { apertium-eng: tagsets/apertium-eng.yaml, unitex: tagsets/unitex.yaml }

dependencies:
  relations:
    amod: JJ JJR JJS
    case: IN POS
    compound:prt: RP
    expl: EX
    mark: TO IN-SUB
    nmod:poss: PRP$
  renamed: { "obl:arg": obj }
  articles: a an the
  auxiliaries: be can could dare do get have may might must need ought shall should will would
  copulas: be
  passive_auxiliaries: be
  complementisers: that whether
  notation: { word: FW, sign: PUNCT }
  features:
    ADJ: Degree
    ADV: Degree PronType
    AUX: &verbal Mood Number Person Tense VerbForm
    DET: Definite Number PronType
    NOUN: Number
    PART: Polarity
    PRON: Case Number Person Poss PronType Reflex
    PROPN: Number
    VERB: *verbal
  added:
    Definite=Def: DT/the
    Definite=Ind: DT/a DT/an
    Mood=Ind: VBP VBZ VBD VBP-AUX VBZ-AUX VBD-AUX MD
    Poss=Yes: PRP$
    PronType=Art: DT/a DT/an DT/the
    PronType=Dem: DT/this DT/that DT-PRON/this DT-PRON/that EX
    PronType=Ind: DT DT-PRON PDT
    PronType=Int,Rel: WDT WP WRB
    PronType=Neg: DT/no DT/neither DT-PRON/nobody DT-PRON/none DT-PRON/nothing
    PronType=Prs: PRP PRP$
    PronType=Rel: WDT-PRON
    PronType=Tot: DT/all DT/both DT/each DT/every PDT/all PDT/both DT-PRON/all DT-PRON/everything

# Facts about single words that the code in src/lang/en/ asks for
lists:
  # A word with one of these inflects like the rest of it.
  prefixes: >-
    anti auto bio co counter cyber de dis eco electro geo hydro hyper inter macro mega micro mini mis multi nano
    neuro non out over photo poly post pre pseudo re semi sub super tele thermo trans ultra un under up
  # Between hyphens, these show that the last part is not the one that inflects: head-of-state
  inner_prepositions: at in of
  # The longest of these beginnings gives a word's first sound. With none, it may be either.
  vowel_sound: a e i o heir honest honor honour hour ug ul um un up
  consonant_sound: b c d f g h j k l m n p q r s t v w y z eu ew use usu uti
  either_sound: herb histor hotel on oui unan uni yt
  # The plural has none of these.
  indefinite_articles: a an
