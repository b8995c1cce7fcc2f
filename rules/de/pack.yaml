language: de
name: German
columns: de deu ger deutsch german niemiecki niemiecku allemand tedesco alemán

# docs/packs.md explains every key. The code in src/lang/de/ relies on the order of the tags,
# features and markers below. New tags and markers go at the ends of their lists.
code: de

files:
  induced: induced.tgbg
  start: start.tgbg
  rules: nouns.tgbg adjectives.tgbg verbs.tgbg cases.tgbg adverbials.tgbg sentences.tgbg coordination.tgbg terms.tgbg entries.tgbg
  profile: induction.yaml
  dictionary: dictionary.bin
  words: closed-class.tsv
  affixes: affixes.tsv
  abbreviations: abbreviations.txt

features:
  - { name: Case, attribute: C, values: Nom Gen Dat Acc }
  - { name: Number, attribute: Num, values: Sing Plur, in_rules: { Sing: sg, Plur: pl } }
  - { name: Gender, attribute: Gen, values: Masc Fem Neut }
  - { name: Person, attribute: P, values: 1 2 3 }
  - { name: Declension, attribute: Decl, ud: _, values: Strong Weak Mixed }
  - { name: Degree, values: Pos Cmp Sup }
  - { name: Mood, values: Ind Sub Imp }
  - { name: Tense, values: Pres Past }
  - { name: VerbForm, attribute: Form, values: Fin Imp Inf Zu Part, in_rules: { Part: pp }, in_ud: { Imp: Fin, Zu: Inf } }

markers:
  - { name: Inflects, values: "no" }
  - { name: Derived, values: adjective infinitive }
  - { name: Bound, values: subject }
  - { name: Slot, values: person thing }
  - { name: Definite, values: yes no }
  - { name: Abbreviation, values: "yes" }
  - { name: Participle, values: past present gerundive }
  - { name: Prefixed, values: "yes" }
  # In the dictionary, a form in -e that stands for all five adjective endings
  - { name: Stem, attribute: _, values: "yes" }
  - { name: Echo, values: "yes" }
  - { name: Raised, values: "yes" }

agreement:
  attributes: Case Number Gender Declension
  subject: Number Person

# The Stuttgart-Tübingen tag set (STTS)
tags:
  - { name: ADJA, upos: ADJ, defaults: Case=any|Number=any|Gender=any|Declension=any|Degree=Pos }
  - { name: ADJD, upos: ADJ, defaults: Degree=Pos }
  - { name: ADV, upos: ADV }
  - { name: APPR, upos: ADP, defaults: Case=any, preposition: true }
  - { name: APPRART, upos: ADP, defaults: &agreeing Case=any|Number=any|Gender=any|Declension=any }
  - { name: APPO, upos: ADP, defaults: Case=any }
  - { name: APZR, upos: ADP }
  - { name: ART, upos: DET, defaults: *agreeing }
  - { name: CARD, upos: NUM, defaults: *agreeing }
  - { name: FM, upos: X }
  - { name: ITJ, upos: INTJ }
  - { name: KOUI, upos: SCONJ }
  - { name: KOUS, upos: SCONJ }
  - { name: KON, upos: CCONJ }
  - { name: KOKOM, upos: ADP }
  - { name: NN, upos: NOUN, defaults: &nominal Case=any|Number=any|Gender=any|Declension=any|Person=3, capital: true }
  - { name: NE, upos: PROPN, defaults: *nominal }
  - { name: PDS, upos: PRON, defaults: *nominal }
  - { name: PDAT, upos: DET, defaults: *agreeing }
  - { name: PIS, upos: PRON, defaults: *nominal }
  - { name: PIAT, upos: DET, defaults: *agreeing, aliases: PIDAT }
  - { name: PPER, upos: PRON, defaults: *nominal }
  - { name: PPOSS, upos: PRON, defaults: *nominal }
  - { name: PPOSAT, upos: DET, defaults: *agreeing }
  - { name: PRELS, upos: PRON, defaults: *nominal }
  - { name: PRELAT, upos: DET, defaults: *agreeing }
  - { name: PRF, upos: PRON, defaults: *nominal }
  - { name: PWS, upos: PRON, defaults: *nominal }
  - { name: PWAT, upos: DET, defaults: *agreeing }
  - { name: PWAV, upos: ADV }
  - { name: PROP, upos: ADV, aliases: PAV PROAV }
  - { name: PTKZU, upos: PART }
  - { name: PTKNEG, upos: PART }
  - { name: PTKVZ, upos: ADP }
  - { name: PTKANT, upos: INTJ }
  - { name: PTKA, upos: ADV }
  - { name: TRUNC, upos: X, capital: true }
  - { name: VVFIN, upos: VERB, implies: VerbForm=Fin, defaults: &finite Person=any|Number=any|Mood=Ind|Tense=Pres }
  - { name: VVIMP, upos: VERB, implies: VerbForm=Imp, defaults: Number=any }
  - { name: VVINF, upos: VERB, implies: VerbForm=Inf }
  - { name: VVIZU, upos: VERB, implies: VerbForm=Zu }
  - { name: VVPP, upos: VERB, implies: VerbForm=Part }
  - { name: VAFIN, upos: AUX, implies: VerbForm=Fin, defaults: *finite }
  - { name: VAIMP, upos: AUX, implies: VerbForm=Imp, defaults: Number=any }
  - { name: VAINF, upos: AUX, implies: VerbForm=Inf }
  - { name: VAPP, upos: AUX, implies: VerbForm=Part }
  - { name: VMFIN, upos: AUX, implies: VerbForm=Fin, defaults: *finite }
  - { name: VMINF, upos: AUX, implies: VerbForm=Inf }
  - { name: VMPP, upos: AUX, implies: VerbForm=Part }
  - { name: XY, upos: X }
  - { name: "$,", upos: PUNCT }
  - { name: "$.", upos: PUNCT }
  - { name: "$(", upos: PUNCT }

# An ending, or _ for none, and what it expresses
endings:
  adjective:
    - e  Case=Nom,Acc|Number=Sing|Gender=Fem|Declension=any
    - e  Case=Nom,Acc|Number=Sing|Gender=Neut|Declension=Weak
    - e  Case=Nom|Number=Sing|Gender=Masc|Declension=Weak
    - e  Case=Nom,Acc|Number=Plur|Gender=any|Declension=Strong
    - er Case=Nom|Number=Sing|Gender=Masc|Declension=Strong,Mixed
    - er Case=Gen,Dat|Number=Sing|Gender=Fem|Declension=Strong
    - er Case=Gen|Number=Plur|Gender=any|Declension=Strong
    - es Case=Nom,Acc|Number=Sing|Gender=Neut|Declension=Strong,Mixed
    - em Case=Dat|Number=Sing|Gender=Masc,Neut|Declension=Strong
    - en Case=any|Number=Plur|Gender=any|Declension=Weak,Mixed
    - en Case=Gen,Dat|Number=Sing|Gender=any|Declension=Weak,Mixed
    - en Case=Acc|Number=Sing|Gender=Masc|Declension=any
    - en Case=Dat|Number=Plur|Gender=any|Declension=Strong
    - en Case=Gen|Number=Sing|Gender=Masc,Neut|Declension=Strong
  # As in "dieser"
  pronoun:
    - er Case=Nom|Number=Sing|Gender=Masc|Declension=any
    - es Case=Nom,Acc|Number=Sing|Gender=Neut|Declension=any
    - determiner
  # As in "kein"
  article:
    - _  Case=Nom|Number=Sing|Gender=Masc|Declension=any
    - _  Case=Nom,Acc|Number=Sing|Gender=Neut|Declension=any
    - determiner
  # What those two share
  determiner:
    - e  Case=Nom,Acc|Number=Sing|Gender=Fem|Declension=any
    - e  Case=Nom,Acc|Number=Plur|Gender=any|Declension=any
    - er Case=Gen,Dat|Number=Sing|Gender=Fem|Declension=any
    - er Case=Gen|Number=Plur|Gender=any|Declension=any
    - es Case=Gen|Number=Sing|Gender=Masc,Neut|Declension=any
    - em Case=Dat|Number=Sing|Gender=Masc,Neut|Declension=any
    - en Case=Acc|Number=Sing|Gender=Masc|Declension=any
    - en Case=Dat|Number=Plur|Gender=any|Declension=any

notation:
  slots: etw. jd. jdm. jdn. jds. jmd. jmdm. jmdn. jmds.
  slot_words: sich etwas jemand jemandem jemanden jemandes jemands sache
  case_names: { Nom: nom nominativ N, Gen: gen genitiv G, Dat: dat dativ D, Acc: akk akkusativ acc A }
  case_slots: jdm. etw.
  clitics: nen nem ner ne n m s
  colon_endings: innen in e r n s m er en die der den dem des eine einer sie ihr ihre
  genitive_apostrophe_after: s ß x z S X Z ce
  substitutes: [{ ß: ss }, { ä: ae, ö: oe, ü: ue, Ä: Ae, Ö: Oe, Ü: Ue }]
  slashes:
    units: b bit byte cm g gb gbit j kb kbit kcal kg kj km kw kwh l m m² m³ mb mbit mg ml mm mmol mol n t u w µg μg
    per_units: a cm cm² cm³ d dl g h ha kg km km² l m m2 m3 m² m³ min ml mm² mol qm s s² sec sek std
    conjunctions: und oder
    endings: e em en m n nen r s
    word_like_endings: er es
    word_like_endings_after: ein kein mein dein sein unser dies jed jen manch solch welch
    person_endings: in innen
    person_endings_not_after: e en
    prepositions: in
    articles: das dem den der die ein eine einem einen einer
  inclusive:
    pairs: >-
      der:die den:die dem:der des:der ein:eine einen:eine einem:einer eines:einer er:sie ihn:sie ihm:ihr
      sein:ihr seine:ihre jeder:jede
  given_forms:
    endings: e en n nen er s es se ses sen ens ns a i ien t te ste sten esten
    vowel_changes: { a: ä, o: ö, u: ü, au: äu, aa: ä, A: Ä, O: Ö, U: Ü, Au: Äu }
    without_vowel_change: en n nen s se
    joints:
      e-e: e
      e-en: en
      a-en: en
      o-en: en
      o-i: i
      ium-en: ien
      ium-a: ia
      eum-en: een
      ikum-a: ika
      ismus-en: ismen
    auxiliaries: hat ist haben sein habe bin
    articles: der die das
    short_articles: { r: der, e: die, s: das }
    fillers: ich du er sie es wir ihr man sich mich mir dich dir am des pl plural gen
    remarks: kein nur ohne meist o sg sing singular pl plur plural
    tags: m f n nt pl

forms:
  names:
    def: Definite=yes
    indef: Definite=no
    participle: VerbForm=Part
    subj1: Mood=Sub|Tense=Pres
    subj2: Mood=Sub|Tense=Past
    perf: VerbForm=Part|Tense=Pres
  article: Definite
  paradigms:
    NP: CASE.NUMBER CASE.NUMBER.def CASE.NUMBER.indef
    AP: CASE.sg.GENDER CASE.pl CASE.sg.GENDER.def CASE.pl.def CASE.sg.GENDER.indef CASE.pl.indef
    VP: PERSON.NUMBER.TENSE participle zu
  further:
    NP: CASE.NUMBER.GENDER CASE.NUMBER.GENDER.def CASE.NUMBER.GENDER.indef
    AP: CASE.sg CASE.sg.def CASE.sg.indef CASE.pl.GENDER CASE.pl.GENDER.def CASE.pl.GENDER.indef
    VP: PERSON.NUMBER.perf PERSON.NUMBER.subj1 PERSON.NUMBER.subj2 imp.NUMBER

tagsets:
  nennform: tagsets/nennform.yaml
  apertium-deu: tagsets/apertium-deu.yaml
  unitex: tagsets/unitex.yaml

dependencies:
  relations:
    amod: ADJA
    advmod: PROP PWAV
    case: APPR APPRART APPO KOKOM
    compound:prt: PTKVZ
    conj: TRUNC
    det:poss: PPOSAT
    flat: NE FM
    mark: PTKZU
  marked_infinitives: VVIZU
  articles: der ein
  auxiliaries: dürfen haben können mögen müssen sein sollen werden wollen
  copulas: sein
  passive_auxiliaries: werden
  complementisers: dass ob
  contraction: { tag: APPRART, adposition: APPR, article: ART, lemma: der }
  notation: { word: XY, sign: "$(" }
  features:
    ADJ: Case Degree Gender Number VerbForm
    ADV: Degree PronType
    AUX: &verbal Mood Number Person Tense VerbForm
    DET: Case Definite Degree Gender Number Person Poss PronType
    NOUN: &declined Case Gender Number
    NUM: *declined
    PART: Polarity
    PRON: Case Gender Number Person Poss PronType Reflex
    PROPN: *declined
    VERB: *verbal
  added:
    Definite=Def: ART/der
    Definite=Ind: ART/ein
    Mood=Imp: VVIMP VAIMP
    Polarity=Neg: PTKNEG
    Poss=Yes: PPOSAT PPOSS
    PronType=Art: ART
    PronType=Dem: PDS PDAT
    PronType=Ind: PIS PIAT
    PronType=Int: PWS PWAT PWAV
    PronType=Neg: PIAT/kein PIS/keiner PIS/nichts PIS/niemand
    PronType=Prs: PPER PPOSAT PPOSS PRF
    PronType=Rel: PRELS PRELAT
    PronType=Tot: PIAT/aller PIAT/beide PIAT/jeder PIS/aller PIS/beide PIS/jeder
    Reflex=Yes: PRF

# Facts about single words that the code in src/lang/de/ asks for
lists:
  # Determiners that follow an article like adjectives: die vielen Leute
  adjectival_determiners: viel wenig beide meist
  # After these, "lassen" means to leave or let go, and has a participle: stehen gelassen
  left_as_it_is: bleiben fahren fallen gehen hängen laufen liegen sitzen stecken stehen
  # Before "werden" these are adjectives and no passive: bekannt geworden
  states: bekannt beliebt berühmt betrunken erwachsen gewohnt verrückt vertraut
  # Where the entry leaves the case of "sich" open, these mostly take the dative
  prepositions_of_place: hinter neben unter vor zwischen
  # Where nothing else tells, these are taken to stay attached: übersetzt, unterstellt
  usually_attached: bevor hinter unter wider über
  # Before an unlisted stem in -ieren, these are no particles: annoncieren, randomisieren
  starts_of_loan_verbs: ab an bei da dar dran eis fest gut halt her hin irre klar kopf los maß mit not ran rein rum stand teil tot
  # After "durch", "über" or "um", these separate unless they have an object: bricht durch, durchbricht die Mauer
  verbs_of_motion: >-
    brausen brechen dringen fahren fliegen fließen gehen laufen reisen reiten rudern schwimmen segeln springen treten
    wandern
  # These enclose "ge" and "zu", but cannot stand alone: notgelandet, notlandet
  never_stranded: baby berg down end inline not out rück schock schutz staub up ur weis wellen zwangs zwangsum
  # When the dictionary is built: the starts of finite forms that the source has wrong or outdated
  mended_stems: befliß=befliss hälf=hülf schliß=schliss spliß=spliss ständ=stünd stärb=stürb verdärb=verdürb wärb=würb wärf=würf
  # These are conjugated regularly, whatever else the dictionary has
  usually_weak: bedingen erschrecken scheren sieden triefen verleiden wenden winken
  # When it is built: where no frequency tells, the irregular forms of these and their compounds come first
  usually_strong: >-
    erlöschen gebären gären melken quellen salzen schaffen schleifen schwellen spalten verlöschen verzeihen
    wachsen weichen wägen
  # The perfect. A verb that is on none of these lists goes by the verb without its particle, or else takes "haben".
  # Verbs of motion and of change take "sein" unless they have an object.
  perfect_with_sein: >-
    abbiegen abblättern abblitzen abbröckeln abebben abflachen abflauen abklingen abmagern abprallen abrücken
    absaufen abschwellen abstumpfen abtauchen altern anecken anlangen anrücken anschwellen aufblühen aufbrausen
    aufbrechen auferstehen aufflammen aufkeimen aufkreuzen aufleben aufprallen aufquellen aufrücken aufschrecken
    aufstehen auftauchen auftreten aufwachen ausarten ausbleichen ausbrechen ausflippen auskeimen ausklingen
    ausrasten ausreißen ausrücken ausscheiden ausscheren austreten ausufern avancieren begegnen beitreten bersten
    brettern bröckeln bummeln dackeln dahinsiechen degenerieren desertieren diffundieren dorren driften dringen
    durchbrechen durchbrennen durchdrehen durchstarten düsen eilen einbiegen einbrechen eindösen einkehren
    einknicken einmünden einnicken einrasten einrücken einscheren einschlafen eintreffen eintreten eintrudeln
    emigrieren emporschnellen entarten entbrennen entfahren entflammen entfliegen entfliehen entgegentreten
    entgleisen entgleiten entlaufen entrinnen entschlafen entschlüpfen entschweben entschwinden entsprießen
    entspringen entstehen entsteigen entströmen entwachsen entweichen entwischen erbeben erblassen erbleichen
    erblinden erblonden erblühen erfolgen erfrieren ergehen erglühen ergrauen ergrimmen ergrünen erkalten erklingen
    erkranken erlahmen erliegen erlöschen ermatten erodieren erröten ersaufen erschallen erschaudern erschauern
    erscheinen erschlaffen erstarken erstarren ersterben erstrahlen ertauben ertönen ertrinken erwachen erwachsen
    erzittern explodieren fahren faulen flanieren fliegen fliehen fließen flitzen flüchten flutschen folgen
    galoppieren gedeihen gefrieren gegenübertreten gelangen gelingen genesen geraten gerinnen geschehen gleiten
    glücken gondeln hasten havarieren heimkehren herantreten hereinbrechen hervortreten hinzutreten hochschnellen
    hochschrecken hoppeln hopsen humpeln hüpfen huschen immigrieren implodieren jetten joggen keimen kentern
    klettern klimmen kollabieren kollidieren konvertieren korrodieren krabbeln kraxeln kriechen kullern kurven
    landen latschen marschieren migrieren missglücken misslingen missraten mutieren nachrücken näherrücken paddeln
    passieren pilgern platzen plumpsen prallen preschen purzeln quellen radeln rasen reifen reisen reiten rennen
    rieseln rinnen robben rodeln rosten rudern rutschen sacken sausen scheitern schleichen schlendern schliddern
    schlittern schlüpfen schlurfen schreiten schrumpeln schrumpfen schweifen schwellen schwimmen schwinden schwirren
    segeln sickern sinken spazieren sprießen springen sprinten spurten staksen stapfen steigen stelzen stieben
    stiefeln stolpern stolzieren stranden straucheln streunen strolchen strömen stromern stürzen tapsen taumeln
    tigern tippeln torkeln traben trampen trippeln trotten trudeln tuckern übereinkommen überkochen überlaufen
    überschäumen überschnappen überschwappen übersiedeln übertreten umkehren umkippen umziehen unterlaufen
    unterliegen untertauchen veralten verarmen verblassen verbleichen verblöden verblühen verbluten verdorren
    verdummen verdunsten verdursten verebben vereinsamen vereisen vereitern verelenden verenden verfahren verfaulen
    verfetten verfilzen verflachen verfliegen verfließen vergammeln vergehen vergilben verglimmen verglühen
    vergreisen verhallen verheilen verholzen verhungern verjähren verkalken verklingen verknöchern verkohlen
    verkrusten verkümmern verlanden verlaufen verlöschen verlottern vermodern vernarben veröden verpuffen verrecken
    verreisen verrinnen verrohen verrosten verrotten verrutschen verrußen versanden versauern verschimmeln
    verschlammen verschmachten verschrumpeln verschwimmen verschwinden versickern versiegen versinken verstauben
    versteinern versteppen versterben verstreichen verstummen versumpfen vertrocknen verunglücken verwachsen
    verwahrlosen verwaisen verwehen verwelken verwesen verwildern verwittern verzagen verzweifeln vorrücken
    vorschnellen vorstoßen wachsen wandern waten watscheln wegziehen weichen welken widerfahren wiederkehren
    zerbersten zerbröckeln zerfasern zerfließen zergehen zerlaufen zerplatzen zerrinnen zerschellen zerschmelzen
    zerspringen zerstieben zockeln zuckeln zurückkehren zurückprallen zurückschnellen zurückschrecken zurücktreten
    zurückweichen zusammenbrechen zusammenprallen zusammenstoßen zusammentreffen zusammentreten zusammenzucken
    zustoßen
  # These keep it with an object: ist ein Risiko eingegangen
  perfect_always_with_sein: >-
    bleiben entfallen entgehen entkommen fallen gehen kommen laufen sein sterben unterbleiben verbleiben verfallen
    verkommen werden zerfallen
  # And these with "sich"
  perfect_with_sein_beside_sich: >-
    bleiben begegnen gehen kommen näherkommen sein werden
  # Without an object these take "sein" in one sense and "haben" in another.
  perfect_with_either: >-
    abbrechen abbrennen abhauen abheben abkühlen abreißen abzweigen anbrechen anbrennen antreten auftauen aufweichen
    ausbrennen ausziehen biegen brechen einfrieren einschlagen eintauchen einziehen ermüden ersticken eskalieren
    flattern heilen herziehen hinziehen jagen kippen knicken kondensieren pendeln reißen rollen rücken scheiden
    schleudern schmelzen schnellen schweben starten stoßen stürmen surfen tauchen treiben treten trocknen verbrennen
    verdampfen verderben verschmelzen wandeln zerbrechen zerreißen ziehen zufrieren
  # These do not go by the verb without their particle.
  perfect_with_haben: >-
    abstoßen abtreiben abtreten abwandeln abziehen anreißen anstoßen antreiben anziehen aufreißen aufrollen
    auftreiben aufziehen ausrollen austreiben durchweichen eintreiben einweichen großziehen heranziehen hinreißen
    hinzuziehen mitreißen nachziehen umwandeln vorziehen zurückziehen zusammenziehen zuziehen
