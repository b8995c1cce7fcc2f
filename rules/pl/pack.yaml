language: pl
name: Polish
columns: pl pol polish polnisch polski polsku polonais polaco

# docs/packs.md explains every key. dictionary.bin knows the tags, features and markers below by their
# places, so new tags and markers go at the ends of their lists.
code: pl

files:
  induced: induced.tgbg
  start: start.tgbg
  rules: nouns.tgbg modifiers.tgbg verbs.tgbg sentences.tgbg
  profile: induction.yaml
  dictionary: dictionary.bin
  words: closed-class.tsv
  affixes: affixes.tsv
  abbreviations: abbreviations.txt

features:
  - { name: Case, values: Nom Gen Dat Acc Ins Loc Voc }
  - { name: Number, values: Sing Plur }
  # The masculines of persons, of animals and of things
  - { name: Gender, values: M1 M2 M3 Fem Neut, in_ud: { M1: Masc, M2: Masc, M3: Masc } }
  - { name: Person, values: 1 2 3 }
  - { name: Degree, values: Pos Cmp Sup }
  - { name: Mood, values: Ind Imp Cnd }
  - { name: Tense, values: Pres Past Fut }
  - { name: VerbForm, values: Fin Inf Part Conv Vnoun }
  - { name: Voice, values: Act Pass }
  - { name: Polarity, values: Pos Neg }

markers:
  - { name: Inflects, values: "no" }
  - { name: Slot, values: person thing }
  - { name: Aspect, ud: Aspect, values: Imp Perf }
  - { name: Derived, values: adjective }
  # A numeral form whose noun is in the genitive: pięć minut
  - { name: Counts, values: genitive }
  - { name: Collective, values: "yes" }
  - { name: Reflex, ud: Reflex, values: "Yes" }
  - { name: PronType, ud: PronType, values: Rel Int }
  - { name: Echo, values: "yes" }
  - { name: Raised, values: "yes" }
  # Not even its ending says what the word is.
  - { name: Unknown, values: "yes" }
  # It is listed, but has one of the `foreign_spellings`.
  - { name: Loan, values: "yes" }

agreement:
  attributes: Case Number Gender
  subject: Number Person Gender
  counted: { numeral: Counts=genitive, noun: Case=Gen }

# A treebank's word gets the first tag with its part of speech that implies most of its features.
tags:
  - { name: NOUN, defaults: &nominal Case=any|Number=any|Gender=any|Person=3 }
  - { name: GER, upos: NOUN, implies: VerbForm=Vnoun, defaults: *nominal }
  - { name: PROPN, defaults: *nominal }
  - { name: ADJ, defaults: Case=any|Number=any|Gender=any|Degree=Pos }
  - { name: PTCP, upos: ADJ, implies: VerbForm=Part, defaults: &agreeing Case=any|Number=any|Gender=any }
  - { name: DET, defaults: *agreeing }
  - { name: WHDET, upos: DET, implies: PronType=Rel, defaults: *agreeing }
  - { name: NUM, defaults: *agreeing }
  - { name: PRON, defaults: *nominal }
  - { name: REFL, upos: PRON, implies: Reflex=Yes }
  - { name: VFIN, upos: VERB, implies: VerbForm=Fin, defaults: &finite Person=any|Number=any|Mood=Ind }
  - { name: VINF, upos: VERB, implies: VerbForm=Inf }
  - { name: VCONV, upos: VERB, implies: VerbForm=Conv }
  # Finite, with no room for a subject: zrobiono, trzeba
  - { name: VIMPERS, upos: VERB, implies: VerbForm=Fin }
  - { name: AFIN, upos: AUX, implies: VerbForm=Fin, defaults: *finite }
  - { name: AINF, upos: AUX, implies: VerbForm=Inf }
  - { name: ADV }
  - { name: ADP, defaults: Case=any }
  - { name: PART }
  - { name: CCONJ }
  - { name: SCONJ }
  - { name: INTJ }
  - { name: X, defaults: *nominal }
  - { name: PUNCT }
  - { name: SYM }
  - { name: ABBR, upos: X, defaults: *nominal }
  # The first part of a compound: biało
  - { name: ADJA, upos: ADJ }
  # Words that occur only in fixed phrases: po polsku, na oścież
  - { name: BOUND, upos: ADV }

# An ending, or _ for none, and what it expresses
endings:
  # nowy, nowa, nowe. The masculine personal plural changes its stem, so it has rows of its own.
  hard:
    - y    Case=Nom,Voc|Number=Sing|Gender=M1,M2,M3
    - y    Case=Acc|Number=Sing|Gender=M3
    - e    Case=Nom,Acc,Voc|Number=Sing|Gender=Neut
    - e    Case=Nom,Acc,Voc|Number=Plur|Gender=M2,M3,Fem,Neut
    - ego  Case=Gen|Number=Sing|Gender=M1,M2,M3,Neut
    - ego  Case=Acc|Number=Sing|Gender=M1,M2
    - emu  Case=Dat|Number=Sing|Gender=M1,M2,M3,Neut
    - ej   Case=Gen,Dat,Loc|Number=Sing|Gender=Fem
    - ym   Case=Ins,Loc|Number=Sing|Gender=M1,M2,M3,Neut
    - ym   Case=Dat|Number=Plur|Gender=any
    - ych  Case=Gen,Loc|Number=Plur|Gender=any
    - ych  Case=Acc|Number=Plur|Gender=M1
    - ymi  Case=Ins|Number=Plur|Gender=any
    - feminine-adjective
  # polski, polska, polskie
  velar:
    - i    Case=Nom,Voc|Number=Sing|Gender=M1,M2,M3
    - i    Case=Acc|Number=Sing|Gender=M3
    - ie   Case=Nom,Acc,Voc|Number=Sing|Gender=Neut
    - ie   Case=Nom,Acc,Voc|Number=Plur|Gender=M2,M3,Fem,Neut
    - iego Case=Gen|Number=Sing|Gender=M1,M2,M3,Neut
    - iego Case=Acc|Number=Sing|Gender=M1,M2
    - iemu Case=Dat|Number=Sing|Gender=M1,M2,M3,Neut
    - iej  Case=Gen,Dat,Loc|Number=Sing|Gender=Fem
    - im   Case=Ins,Loc|Number=Sing|Gender=M1,M2,M3,Neut
    - im   Case=Dat|Number=Plur|Gender=any
    - ich  Case=Gen,Loc|Number=Plur|Gender=any
    - ich  Case=Acc|Number=Plur|Gender=M1
    - imi  Case=Ins|Number=Plur|Gender=any
    - feminine-adjective
  feminine-adjective:
    - a    Case=Nom,Voc|Number=Sing|Gender=Fem
    - ą    Case=Acc,Ins|Number=Sing|Gender=Fem
  # What all nouns share
  plural:
    - om   Case=Dat|Number=Plur
    - ami  Case=Ins|Number=Plur
    - ach  Case=Loc|Number=Plur
  # The cases of a noun in -a that keep the stem
  feminine:
    - a    Case=Nom|Number=Sing|Gender=Fem
    - ę    Case=Acc|Number=Sing|Gender=Fem
    - ą    Case=Ins|Number=Sing|Gender=Fem
    - o    Case=Voc|Number=Sing|Gender=Fem
    - plural
  # The same for a masculine noun
  masculine:
    - _    Case=Nom|Number=Sing
    - _    Case=Acc|Number=Sing|Gender=M3
    - owi  Case=Dat|Number=Sing
    - ów   Case=Gen|Number=Plur
    - plural
  # zadanie
  neuter:
    - e    Case=Nom,Acc,Voc|Number=Sing
    - a    Case=Gen|Number=Sing
    - u    Case=Dat,Loc|Number=Sing
    - em   Case=Ins|Number=Sing
    - a    Case=Nom,Acc,Voc|Number=Plur
    - plural
  # The present of a verb in -ować
  present:
    - ę    Person=1|Number=Sing
    - esz  Person=2|Number=Sing
    - e    Person=3|Number=Sing
    - emy  Person=1|Number=Plur
    - ecie Person=2|Number=Plur
    - ą    Person=3|Number=Plur
  past:
    - łem    Person=1|Number=Sing|Gender=M1,M2,M3
    - łeś    Person=2|Number=Sing|Gender=M1,M2,M3
    - ł      Person=3|Number=Sing|Gender=M1,M2,M3
    - łam    Person=1|Number=Sing|Gender=Fem
    - łaś    Person=2|Number=Sing|Gender=Fem
    - ła     Person=3|Number=Sing|Gender=Fem
    - łom    Person=1|Number=Sing|Gender=Neut
    - łoś    Person=2|Number=Sing|Gender=Neut
    - ło     Person=3|Number=Sing|Gender=Neut
    - liśmy  Person=1|Number=Plur|Gender=M1
    - liście Person=2|Number=Plur|Gender=M1
    - li     Person=3|Number=Plur|Gender=M1
    - łyśmy  Person=1|Number=Plur|Gender=M2,M3,Fem,Neut
    - łyście Person=2|Number=Plur|Gender=M2,M3,Fem,Neut
    - ły     Person=3|Number=Plur|Gender=M2,M3,Fem,Neut

notation:
  slot_words: ktoś kogoś komuś kimś coś czegoś czemuś czymś kogo komu kim czego czemu czym się
  case_names:
    Nom: mian mianownik nom
    Gen: dop dopełniacz gen
    Dat: cel celownik dat
    Acc: bier biernik acc akk
    Ins: narz narzędnik ins inst instr
    Loc: msc miejsc miejscownik loc lok
    Voc: woł wołacz voc
  slashes:
    units: b bit cm g gb j kb kcal kg kj km kw kwh l m m² m³ mb mg ml mm mmol mol obr t zł
    per_units: cm cm² cm³ dl g godz h ha kg km km² l m m2 m3 m² m³ min ml mol s szt
    conjunctions: i lub oraz albo

forms:
  # The present of a perfective verb has the sense of a future.
  names: { pres: "Tense=Pres,Fut", masc: Gender=M1 }
  paradigms:
    NP: CASE.NUMBER
    AP: CASE.NUMBER.GENDER
    VP: >-
      PERSON.NUMBER.pres PERSON.sg.past.masc PERSON.sg.past.fem 3.sg.past.neut PERSON.pl.past.masc PERSON.pl.past.fem
  further:
    AP: CASE.NUMBER.masc
    VP: PERSON.NUMBER.past.GENDER

tagsets: { apertium-pol: tagsets/apertium-pol.yaml, unitex: tagsets/unitex.yaml }

dependencies:
  relations:
    amod: ADJ PTCP
    case: ADP
    expl:pv: REFL
    nummod: NUM
  auxiliaries: być bywać zostać zostawać
  copulas: być
  passive_auxiliaries: zostać zostawać
  complementisers: że iż czy żeby
  notation: { word: X, sign: PUNCT }
  features:
    ADJ: Aspect Case Degree Gender Number Polarity VerbForm=Part Voice
    ADV: Degree PronType
    AUX: Aspect Gender Mood Number Person Tense VerbForm
    DET: Case Gender Number Poss PronType Reflex
    NOUN: Aspect Case Gender Number Polarity VerbForm=Vnoun
    NUM: Case=Nom Case=Gen Case=Dat Case=Acc Case=Ins Case=Loc Gender Number
    PART: Polarity=Neg
    PRON: Case Gender Number Person PronType Reflex
    PROPN: Case Gender Number
    VERB: Aspect Gender Mood=Ind Mood=Imp Number Person Tense VerbForm
  added:
    Mood=Ind: VIMPERS
    Polarity=Neg: PART/nie
    Poss=Yes: DET/mój DET/twój DET/swój DET/nasz DET/wasz
    PronType=Dem: DET/ten DET/tamten DET/ów DET/taki PRON/to PRON/tamto
    PronType=Ind: DET PRON/ktoś PRON/coś PRON/ktokolwiek PRON/cokolwiek
    PronType=Int,Rel: PRON/kto PRON/co
    PronType=Neg: DET/żaden DET/niczyj PRON/nikt PRON/nic
    PronType=Prs: PRON REFL DET/mój DET/twój DET/swój DET/nasz DET/wasz
    PronType=Tot: DET/każdy DET/wszystek DET/wszelki PRON/wszystko PRON/wszyscy

# Facts about single words that the code in src/lang/pl/ asks for
lists:
  # These make new words of listed ones: mikropożyczka
  prefixes: >-
    aero agro anty arcy audio auto bez bio cyber de eko eks ekstra elektro euro foto geo hiper hydro infra inter
    ko kontr makro mega meta między mikro mini mono multi nad nano neo neuro nie około pan para po pod poli ponad
    post poza pra pro przeciw przed przy pseudo psycho pół radio re samo sub super tele termo trans ultra video
    wewnątrz wice wideo wielo współ śród
  # A word with these letters ($ is its end) may be a foreign one that does not inflect, even if it is listed.
  foreign_spellings: q v x ck$ ckt cl cr ee ook ool oom oot ou ph sh ss th zz ya yo

  # The dictionary must be built again after a change to the lists below.

  # What inflection puts before a stem: niepisany, najnowszy
  inflectional_prefixes: nie naj
  auxiliaries: być
  determiners: >-
    ten tamten ów taki takiż mój twój swój nasz wasz każdy żaden wszystek wszelki niektóry jakiś któryś czyjś
    niczyj jakikolwiek którykolwiek czyjkolwiek ileś
  question_determiners: który jaki czyj
  # closed-class.tsv has these lemmas as pronouns, or they are too rare to be worth the confusion.
  no_nouns: >-
    kto co ktoś coś nikt nic to tamto wszystko wszyscy ktokolwiek cokolwiek któż cóż mój twój swój nasz wasz
    jeden kilka do jak nie się ja ty
  no_adjectives: "on"
  # Of two forms for the same place in a paradigm, one that ends so is the rarer.
  rarer_endings: ów owie yj ij yma ękoma cze mie en że ż
  # A masculine noun with several senses is taken for a thing, or else a person, unless it is listed here.
  usually_persons: >-
    agitator albinos anonim aspirant autochton bliźniak bokser chan cygan cywil członek dystrybutor ekscentryk
    faworyt gazownik geniusz goniec grafik handlowiec informator inicjator klasyk komunikant kontroler korektor
    kozak kurier kustosz legat lektor major mediator mentor mer mim mnich moderator myśliwiec operator ordynans
    organizator osadnik pachołek pastuch patron pilot plastyk pomocnik pop poprzednik pośrednik prekursor
    promotor protektor prymus przewodnik przodek pływak skoczek starzec sędzia subiekt szejk szeregowiec szeryf tenor
    tytan zbieg zbieracz żak
  usually_animals: >-
    banan baran bałwan bielik byczek centaur chomik czerw delfin diabeł drapieżnik dziobak funt gad gil golf
    goryl gryf grzyb gąsior hamburger insekt jeleń kogut konik kot kotlet kozioł koziołek kret kruk królik
    kundel kur labrador lampart leniwiec lis mięczak mors muł orlik orzeł osioł padalec pajączek pająk papieros
    pasjans pasożyt pekińczyk pies pomidor potwór ptaszek płaz rekin samiec skowronek smok sokół ssak sterling
    szkodnik sęp tapir tenis termit upiór wampir wilk wirus wąż zwierz ślimak żuraw żółw
