use super::{read, refusal, try_read, try_read_named, zipped};
use crate::table::ReadOptions;

const TBX_2008: &str = r#"<?xml version="1.0"?>
<!DOCTYPE martif SYSTEM "TBXBasiccoreStructV02.dtd">
<martif type="TBX-Basic" xml:lang="de"><text><body>
<termEntry id="c1">
  <descripGrp><descrip type="definition">Zugang
     zu einem Raum</descrip><admin type="source">Norm 7</admin></descripGrp>
  <langSet xml:lang="DE"><note>Bau</note>
    <tig><term>große <hi>Tür</hi></term><termNote type="partOfSpeech">noun</termNote></tig>
    <ntig><termGrp><term>Tor &amp; T&#252;r</term>
      <termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></termGrp></ntig>
  </langSet>
  <langSet xml:lang="en_gb"><tig><term><![CDATA[big <door>]]></term></tig></langSet>
</termEntry>
<termEntry id="c2"><note>a</note><note>b</note>
  <langSet xml:lang="pl"><tig><term>drzwi</term></tig></langSet></termEntry>
</body></text></martif>"#;

#[test]
fn a_concept_is_a_row_with_a_value_for_each_term() {
    let read = read(TBX_2008);
    assert_eq!(
        read.sketch(),
        [
            "id ¦ de ¦ en-GB ¦ pl ¦ definition ¦ reference ¦ de_pos ¦ de_status ¦ de_note ¦ note",
            "c1 ¦ große Tür; Tor & Tür ¦ big <door> ¦  ¦ Zugang zu einem Raum ¦ Norm 7 ¦ noun;  ¦ ; deprecatedTerm-admn-sts ¦ Bau ¦",
            "c2 ¦  ¦  ¦ drzwi ¦  ¦  ¦  ¦  ¦  ¦ a | b",
        ]
    );
    assert_eq!(read.lines, [4, 14]);
}

#[test]
fn both_styles_of_tbx_2019_give_the_same_row() {
    for part_of_speech in [
        r#"<termNote type="partOfSpeech">verb</termNote>"#,
        "<min:partOfSpeech>verb</min:partOfSpeech>",
    ] {
        let file = format!(
            r#"<tbx xmlns="urn:iso:std:iso:30042:ed-2"><text><body><conceptEntry id="7">
            <langSec xml:lang="de"><termSec id="t1"><term>essen</term>{part_of_speech}</termSec>
            </langSec></conceptEntry></body></text></tbx>"#
        );
        assert_eq!(
            read(file).sketch(),
            ["id ¦ de ¦ de_id ¦ de_pos", "7 ¦ essen ¦ t1 ¦ verb"]
        );
    }
}

#[test]
fn a_termbase_is_read_in_the_encoding_that_it_has() {
    let expected = read(TBX_2008).sketch();
    let utf16: Vec<u8> = format!("\u{feff}{TBX_2008}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let declared = TBX_2008.replace("?>", " encoding='macintosh'?>");
    for bytes in [
        utf16,
        encoding_rs::MACINTOSH.encode(&declared).0.into(),
        TBX_2008.replace('\n', "\r\n").into(),
    ] {
        assert_eq!(read(bytes).sketch(), expected);
    }
}

#[test]
fn a_language_that_turns_up_late_gets_its_column() {
    let unit = |language| {
        format!(
            "<tu><tuv xml:lang='{language}'><seg>{}</seg></tuv></tu>\n",
            "a".repeat(800)
        )
    };
    // Large enough to leave the memory.
    let read = read(format!(
        "<tmx>\n{}{}</tmx>",
        unit("de").repeat(11_000),
        unit("pl")
    ));
    assert_eq!((read.table.name(1), read.rows.len()), ("pl", 11_001));
    assert_eq!(
        (read.rows[11_000][1].len(), read.lines[11_000]),
        (800, 11_002)
    );
}

#[test]
fn a_translation_unit_is_a_row_without_formatting_codes() {
    let read = read(
        r#"<tmx version="1.4"><header><note>not an entry</note></header><body>
        <tu tuid="4"><note>kurz</note><prop type="x-Client">A</prop>
        <tuv xml:lang="de-de"><seg><bpt i="1">&lt;b></bpt>große<ept i="1">&lt;/b></ept> Tür</seg></tuv>
        <tuv lang="EN"><note>US</note><seg>big door</seg></tuv></tu></body></tmx>"#,
    );
    assert_eq!(
        read.sketch(),
        [
            "id ¦ de-DE ¦ en ¦ note ¦ prop_x_client ¦ en_note",
            "4 ¦ große Tür ¦ big door ¦ kurz ¦ A ¦ US"
        ]
    );
    assert_eq!(
        read.warnings[0].to_string(),
        "line 3: a segment's formatting codes are left out; 1 in all"
    );
}

#[test]
fn a_message_is_a_row() {
    let read = read(
        r#"# Title
msgid ""
msgstr ""
"Language: de_AT\n"

# check
# this
#. a button
#: main.c:4
#, c-format, fuzzy
#| msgid "door"
msgctxt "hall"
msgid "big \"door\""
msgstr ""
"gro\303\237e "
"Tür"
msgid "file"
msgid_plural "files"
msgstr[0] "Datei"
msgstr[1] "Dateien"

#~ msgid "old"
#~ msgstr "alt"
"#,
    );
    assert_eq!(
        read.sketch(),
        [
            "id ¦ en ¦ de-AT ¦ de-AT_status ¦ note ¦ comment ¦ reference ¦ en_plural ¦ de-AT_plural",
            "hall ¦ big \"door\" ¦ große Tür ¦ fuzzy ¦ check this ¦ a button ¦ main.c:4 ¦  ¦",
            "¦ file ¦ Datei ¦  ¦  ¦  ¦  ¦ files ¦ Dateien",
            "¦ old ¦ alt ¦ obsolete ¦  ¦  ¦  ¦  ¦",
        ]
    );
    assert_eq!(read.lines, [12, 17, 22]);
}

#[test]
fn a_bilingual_dix_takes_its_languages_from_its_name() {
    let file = r#"<dictionary><pardefs><pardef n="p"><e><p><l>x</l><r>y</r></p></e></pardef></pardefs>
        <section id="main"><e r="RL" c="rare"><p><l>take<g><b/>part</g><s n="vblex"/></l>
        <r>nehmen<g><b/>Anteil</g><s n="vblex"/><s n="sep"/></r></p></e>
        <e><i>Bonn<s n="np"/></i><par n="p"/></e><e><re>[0-9]+</re></e></section></dictionary>"#;
    let named = try_read_named(
        "apertium-eng-deu.eng-deu.dix",
        file,
        &ReadOptions::default(),
    )
    .unwrap();
    assert_eq!(
        named.sketch(),
        [
            "en ¦ de ¦ en_pos ¦ de_pos ¦ de_tags ¦ note ¦ direction ¦ paradigm",
            "take part ¦ Anteil nehmen ¦ vblex ¦ vblex ¦ sep ¦ rare ¦ RL ¦",
            "Bonn ¦ Bonn ¦ np ¦ np ¦  ¦  ¦  ¦ p",
        ]
    );
    assert!(named.warnings[0].to_string().contains("regular expression"));
    assert!(read(file).sketch()[0].starts_with("left ¦ right ¦ left_pos"));
}

#[test]
fn a_json_object_is_a_row() {
    let file = r#"{"id": 7, "en": ["door", "gate"], "de": "T\u00fcr", "meta": {"ok": true}}

{"translation": {"de": "Haus", "pl": "dom"}, "id": null}"#;
    assert_eq!(
        read(file).sketch(),
        [
            "id ¦ en ¦ de ¦ meta_ok ¦ pl",
            "7 ¦ door; gate ¦ Tür ¦ true ¦",
            "¦  ¦ Haus ¦  ¦ dom"
        ]
    );
    let fenced = read("// words\n```jsonl\n{\"de\": \"Haus\"}\n```\n");
    assert_eq!(fenced.sketch(), ["de", "Haus"]);
    assert_eq!(
        fenced.warnings[0].to_string(),
        "line 1: a comment is left out; 3 in all"
    );
}

#[test]
fn other_files_are_refused_by_what_they_are() {
    let cases: [(&[u8], &str); 17] = [
        (
            b"<?xml version='1.0'?>\n<xliff><file/></xliff>",
            "XML with the root <xliff>",
        ),
        (
            b"<words>\n<w>Haus</w>\n</words>\n",
            "XML with the root <words>",
        ),
        (
            b"<dictionary><entry>Haus</entry></dictionary>",
            "XML with the root <dictionary>",
        ),
        (
            b"<dictionary><section><e lm='Haus'><i>Haus</i></e></section></dictionary>",
            "monolingual",
        ),
        (
            b"<martif><text/></martif>",
            "a TBX termbase without entries",
        ),
        (b"<!DOCTYPE html>\n<p>Haus", "an HTML page"),
        (b"{\n  \"Haus\": \"house\"\n}", "a JSON document"),
        (
            b"{\"Haus\": \"house\", \"Baum\": \"tree\"}",
            "a JSON document",
        ),
        (b"{\"entries\": [{\"de\": \"Haus\"}]}", "a JSON document"),
        (b"[\n  {\"de\": \"Haus\"}\n]", "a JSON document"),
        (
            b"\xD0\xCF\x11\xE0W\0o\0r\0d\0D\0o\0c\0u\0m\0e\0n\0t\0",
            "a Word document",
        ),
        (b"%PDF-1.7\n", "a PDF document"),
        (b"{\\rtf1 Haus}", "an RTF document"),
        (b"\x1f\x8b\x08", "a gzip archive"),
        (b"\x01\x02\x03\x04Haus", "binary data"),
        (&zipped(&[("word/document.xml", "")]), "a Word document"),
        (
            &zipped(&[("content.xml", "<a><body><text/></body></a>")]),
            "an OpenDocument text",
        ),
    ];
    for (bytes, what) in cases {
        assert!(refusal(bytes).contains(what), "{}", refusal(bytes));
    }
}

#[test]
fn entries_that_start_like_markup_stay_entries() {
    for list in [
        "<Photo> Foto\nHaus\n",
        "<b>Haus</b>\n<b>Baum</b>\n",
        "{m} Hund\nHaus\n",
        "[ugs.] Bude\nHaus\n",
        "[1] Haus\nmsgid\n",
    ] {
        assert_eq!(read(list).rows.concat(), list.lines().collect::<Vec<_>>());
    }
}

#[test]
fn a_broken_file_is_refused_with_the_line() {
    let deep = format!("<tmx>\n<tu>{}</tmx>", "<hi>".repeat(100_000));
    let large = format!("<tmx>\n<tu>{}</tu></tmx>", "<hi>a</hi>".repeat(1 << 20));
    let cases = [
        (
            &TBX_2008[..TBX_2008.find("</body>").unwrap()],
            "line 16: the XML breaks off",
        ),
        (
            &TBX_2008.replace("&#252;", "&uuml;"),
            "line 9: XML does not define &uuml;",
        ),
        (&TBX_2008.replace("</hi>", ""), "line 8: ill-formed XML"),
        (
            &TBX_2008.replace(" xml:lang=\"pl\"", ""),
            "line 15: <langSet> has no xml:lang",
        ),
        (
            "<!DOCTYPE tmx [<!ENTITY a 'b'>]><tmx/>",
            "line 1: the file declares XML entities",
        ),
        (&deep, "line 2: the XML is more than 200 levels deep"),
        (&large, "line 2: the row is beyond the limit"),
        (
            "msgid \"a\"\nmsgstr \"b\n",
            "line 2: the string is not closed",
        ),
        ("msgid \"a\"\nmsgid \"b\"\n", "line 2: expected msgctxt"),
        ("msgid \"a\"\n", "line 1: the last message has no msgstr"),
        ("{\"de\": \"a\"}\n{\"de\": \n", "line 2: not a JSON object"),
    ];
    for (text, message) in cases {
        assert!(refusal(text).starts_with(message), "{}", refusal(text));
    }
    let options = ReadOptions {
        delimiter: ",".parse().ok(),
        ..ReadOptions::default()
    };
    let error = try_read(TBX_2008, &options).err().unwrap();
    assert!(error.to_string().contains("this is a TBX termbase"));
}
