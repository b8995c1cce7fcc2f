# What the columns of a termbase are called, and the words in their cells. All are in small letters,
# with no spaces or hyphens.

fields:
  status: status administrativestatus normativeauthorization termstatus usage usagestatus verwendung verwendungsstatus
  forbidden: forbidden deprecated verboten gesperrt zakazany
  part-of-speech: pos partofspeech wortart częśćmowy
  gender: gender grammaticalgender genus rodzaj
  definition: definition definitions def definicja
  context: context example examples kontext beispiel kontekst przykład
  subject: subject subjectfield domain fachgebiet sachgebiet dziedzina
  note: note notes comment comments remark remarks notiz kommentar bemerkung anmerkung hinweis uwagi uwaga komentarz

# With a language's name, these make the name of a column of terms.
translations: translation übersetzung tłumaczenie target tgt ziel zieltext

# The values of TBX-Basic, each with the words that stand for it
status:
  preferredTerm-admn-sts: >-
    preferred preferredterm preferredtermadmnsts recommended approved standardized standardizedterm
    bevorzugt vorzugsbenennung empfohlen freigegeben preferowany zalecany zatwierdzony
  admittedTerm-admn-sts: >-
    admitted admittedterm admittedtermadmnsts allowed permitted accepted erlaubt zugelassen zulässig
    dopuszczalny dozwolony
  deprecatedTerm-admn-sts: >-
    deprecated deprecatedterm deprecatedtermadmnsts forbidden prohibited banned blocked rejected
    notrecommended notallowed donotuse dontuse avoid verboten gesperrt abgelehnt unzulässig nichterlaubt
    nichtempfohlen nichtverwenden zakazany zabroniony niezalecany odrzucony nieużywać
  supersededTerm-admn-sts: >-
    superseded supersededterm supersededtermadmnsts obsolete outdated veraltet ersetzt przestarzały
part-of-speech:
  noun: noun n subst substantiv nomen rzeczownik rz np
  properNoun: propernoun propn name eigenname nazwawłasna
  verb: verb v vt vi vr czasownik cz vp
  adjective: adjective adj adjektiv przymiotnik przym ap
  adverb: adverb adv przysłówek przysł advp
  other: other
gender:
  masculine: masculine masc m maskulin maskulinum der męski
  feminine: feminine fem f feminin femininum die żeński
  neuter: neuter neut n nt neutrum das nijaki
  other: other

# The answers in a column such as "forbidden"
"yes": "yes y true x 1 ja wahr tak"
"no": "no n false 0 nein falsch nie"

# Further languages than those of columns.yaml, which has the ones that make a row a header
language-names:
  - ar arabic arabisch
  - bg bulgarian bulgarisch
  - da danish dänisch
  - el greek griechisch
  - et estonian estnisch
  - fi finnish finnisch
  - he hebrew hebräisch
  - hi hindi
  - hr croatian kroatisch
  - hu hungarian ungarisch
  - id indonesian indonesisch
  - ko korean koreanisch
  - lt lithuanian litauisch
  - lv latvian lettisch
  - nb norwegian norwegisch
  - ro romanian rumänisch
  - sk slovak slowakisch
  - sl slovenian slowenisch
  - sr serbian serbisch
  - th thai
  - vi vietnamese vietnamesisch
  - zh chinese chinesisch

# Tags that name a language in a header without spaces, unlike in "my notes". "id" and "no" name numbers.
languages: >-
  af am ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fr ga gl gu he hi hr hu hy is it ja ka kk km kn ko
  la lb lo lt lv mk ml mn mr ms mt my nb ne nl nn pa pl pt ro ru si sk sl sq sr sv sw ta te th tl tr uk ur uz vi zh zu
