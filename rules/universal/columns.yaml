# The words that column names are made of.

# A language's tag, followed by other names that its column may have. An embedded pack lists its own.
languages:
  - cs ces czech tschechisch
  - es spa spanish spanisch
  - fr fra french französisch
  - it ita italian italienisch
  - ja jpn japanese japanisch
  - nl nld dutch niederländisch
  - pt por portuguese portugiesisch
  - ru rus russian russisch
  - sv swe swedish schwedisch
  - tr tur turkish türkisch
  - uk ukr ukrainian ukrainisch

# These names are everyday words too, so they do not make a row a header.
everyday_words: ces ja por rus tur

regions: gb us ch at

# Columns of entries, in any language
entries: >-
  phrase phrases phrasen entry entries eintrag term terms terminus begriff benennung word words wort headword
  stichwort lemma expression ausdruck wendung text source src quelle ausgangstext hasło fraza wyrażenie

others: >-
  id guid notetype nr no number nummer lp column col spalte kolumna translation übersetzung tłumaczenie target tgt ziel zieltext
  pos wortart class klasse type typ category kategorie note notes notiz comment comments kommentar bemerkung
  anmerkung uwagi example beispiel definition meaning bedeutung gloss domain fachgebiet gender genus status head
  inflecting marked features frame confidence form spec gold

# Sheets that explain a workbook, spelt without spaces
notes_sheets: >-
  readme readmefirst liesmich bittelesen about info infos information informationen instructions anleitung help hilfe
  notes hinweis hinweise erläuterungen legend legende cover deckblatt changelog änderungen licence license lizenz
  impressum instrukcja informacje legenda

# Languages whose dictionaries put a verb after its fixed words
verbs_last: de nl
