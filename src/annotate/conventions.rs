//! The directives that say how an annotation is read off a parse.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::class::Class;
use super::governors::{GovernedCase, GovernedCases, Governors};
use crate::chart::Beam;
use crate::morphology::FeatureSet;
use crate::rules::ast::{Directive, Name};
use crate::rules::{
    Declaration, Diagnostic, Field, Labels, ParsedFile, RuleSet, Schema, Score, Setting, Symbol,
    Value,
};

/// The root attribute that gives the class.
pub(crate) const CLASS: &str = "Class";
/// Set on the word that the user wants as the head; heads pass it up to the root.
pub(crate) const WANTED: &str = "Wanted";

/// The directives as written.
#[derive(Default)]
pub(super) struct ConventionDirectives<'a> {
    start: Option<&'a str>,
    beam: Option<Beam>,
    inflects: BTreeMap<Class, Labels>,
    anywhere: BTreeMap<Class, (Setting, Labels)>,
    frame: Labels,
    fields: Labels,
    adpositions: Labels,
    fragments: Vec<Class>,
    relax: Vec<(Score, &'a [Name])>,
    hints: Vec<WrittenHint<'a>>,
    cases: Vec<WrittenCase<'a>>,
}

struct WrittenHint<'a> {
    tags: Vec<&'a str>,
    classes: Vec<Class>,
    head: Vec<Setting>,
}

struct WrittenCase<'a> {
    case: &'static str,
    adpositions: &'a str,
    object: Option<Setting>,
    governors: &'a [Name],
}

/// What a tag such as `{m}` asks of a phrase.
#[derive(Clone, Debug, Default)]
pub(super) struct Hint {
    pub classes: Vec<Class>,
    pub head: Vec<(Field, Value)>,
}

#[derive(Debug)]
pub(crate) struct Conventions {
    pub start: Symbol,
    pub(super) beam: Option<Beam>,
    pub class: Field,
    pub(super) classes: Vec<(Value, Class)>,
    pub wanted: Field,
    /// `Inflects=no` keeps a word from being marked.
    pub(super) fixed: (Field, Value),
    pub(super) slot: Field,
    /// A language may have no cases.
    pub(super) case: Option<Field>,
    pub(super) case_names: Labels,
    pub(super) governed_cases: GovernedCases,
    pub(super) echo: Field,
    pub(super) inflects: BTreeMap<Class, Labels>,
    /// Words with this value inflect wherever they are, except below these categories.
    pub(super) anywhere: BTreeMap<Class, ((Field, Value), Labels)>,
    pub(super) frame: Labels,
    pub fields: Labels,
    pub(super) adpositions: Labels,
    pub(super) fragments: Vec<Class>,
    pub relax: HashMap<Symbol, (Score, Vec<Field>)>,
    /// The tag that a word of another may pass for, by their names.
    pub(super) relax_tags: HashMap<String, (Score, String)>,
    pub(super) hints: HashMap<String, Hint>,
}

impl<'a> ConventionDirectives<'a> {
    /// A later directive replaces an earlier one about the same thing.
    pub(super) fn read(
        &mut self,
        file: &'a ParsedFile,
        directive: &'a Directive,
        layout: &FeatureSet,
    ) -> Result<(), Diagnostic> {
        let texts = |names: &[Name]| names.iter().map(|name| name.text.as_str()).collect();
        let class = |name: &Name| Class::read(file, name);
        let usage = |arguments| Err(file.usage(directive, arguments));
        match (directive.name.text.as_str(), &directive.arguments[..]) {
            ("start", [symbol]) => self.start = Some(&symbol.text),
            ("start", _) => return usage("SYMBOL"),
            ("inflects", [name, roles @ ..]) => {
                drop(self.inflects.insert(class(name)?, texts(roles)))
            }
            ("inflects", _) => return usage("CLASS ROLE…"),
            ("inflects-anywhere", arguments) => {
                let Some(setting) = arguments.get(1).and_then(|name| Setting::parse(&name.text))
                else {
                    return usage("CLASS Attribute=value CATEGORY…");
                };
                self.anywhere
                    .insert(class(&arguments[0])?, (setting, texts(&arguments[2..])));
            }
            ("beam", [off]) if off.text == "off" => self.beam = None,
            ("beam", [width, floor]) => {
                let width = Score::new(file.number(width, 0.0..=1000.0)?);
                let floor = Score::new(file.number(floor, -1000.0..=0.0)?);
                self.beam = Some(Beam { width, floor });
            }
            ("beam", _) => return usage("WIDTH FLOOR` or `@beam off"),
            ("frame", roles) => self.frame = texts(roles),
            ("fields", categories) => self.fields = texts(categories),
            ("adposition", categories) => self.adpositions = texts(categories),
            ("fragments", classes) => {
                self.fragments = classes.iter().map(class).collect::<Result<_, _>>()?
            }
            ("relax", [price, names @ ..]) => self
                .relax
                .push((Score::new(file.number(price, -1000.0..=0.0)?), names)),
            ("relax", _) => return usage("SCORE symbol… Attribute…"),
            ("hint", _) => self.hints.push(WrittenHint::read(file, directive)?),
            ("case", _) => self.cases.push(WrittenCase::read(file, directive, layout)?),
            _ => {}
        }
        Ok(())
    }

    pub(super) fn declarations(&self) -> Vec<Declaration<'_>> {
        let classes = Class::ALL.iter().map(|class| class.as_str()).collect();
        vec![(CLASS, classes), (WANTED, vec!["yes"])]
    }

    pub(super) fn resolve(self, rules: &mut RuleSet, layout: &FeatureSet) -> Conventions {
        let RuleSet {
            schema, symbols, ..
        } = rules;
        let field = |name| schema.field(name).expect("the attribute is declared");
        let (mut relax, mut relax_tags) = (HashMap::default(), HashMap::default());
        for (price, names) in self.relax {
            for (own, other) in names.iter().filter_map(|name| name.text.split_once('=')) {
                relax_tags.insert(own.to_owned(), (price, other.to_owned()));
            }
            let fields: Vec<_> = names
                .iter()
                .filter_map(|name| schema.field(&name.text))
                .collect();
            let relaxed = names.iter().filter_map(|name| symbols.get(&name.text));
            relax.extend(relaxed.map(|symbol| (symbol, (price, fields.clone()))));
        }
        let mut hints = HashMap::default();
        for written in &self.hints {
            let head = written
                .head
                .iter()
                .filter_map(|setting| setting.resolve(schema))
                .collect();
            let hint = Hint {
                classes: written.classes.clone(),
                head,
            };
            hints.extend(
                written
                    .tags
                    .iter()
                    .map(|&tag| (tag.to_owned(), hint.clone())),
            );
        }
        let mut anywhere = BTreeMap::new();
        for (class, (setting, barriers)) in self.anywhere {
            anywhere.extend(
                setting
                    .resolve(schema)
                    .map(|bound| (class, (bound, barriers))),
            );
        }
        let case = layout
            .named("Case")
            .and_then(|case| schema.field(case.attribute?));
        let mut governed_cases = GovernedCases::default();
        for written in &self.cases {
            if let Some(line) = case.and_then(|case| written.resolve(case, schema)) {
                governed_cases.add(written.adpositions, line);
            }
        }
        Conventions {
            start: symbols.intern(self.start.unwrap_or("phrase")),
            beam: self.beam,
            class: field(CLASS),
            classes: Class::ALL
                .iter()
                .map(|&class| (schema.value(field(CLASS), [class.as_str()]), class))
                .collect(),
            wanted: field(WANTED),
            fixed: (field("Inflects"), schema.value(field("Inflects"), ["no"])),
            slot: field("Slot"),
            case,
            case_names: (layout.named("Case").iter())
                .flat_map(|case| &case.values)
                .map(|value| value.in_rules)
                .collect(),
            governed_cases,
            echo: field("Echo"),
            inflects: self.inflects,
            anywhere,
            frame: self.frame,
            fields: self.fields,
            adpositions: self.adpositions,
            fragments: self.fragments,
            relax,
            relax_tags,
            hints,
        }
    }
}

impl<'a> WrittenHint<'a> {
    fn read(file: &ParsedFile, directive: &'a Directive) -> Result<WrittenHint<'a>, Diagnostic> {
        let usage = || file.usage(directive, "tag… CLASS… [Attribute=value]…");
        let mut hint = WrittenHint {
            tags: Vec::new(),
            classes: Vec::new(),
            head: Vec::new(),
        };
        for Name { text, .. } in &directive.arguments {
            match Class::parse(text) {
                Some(class) => hint.classes.push(class),
                None if text.starts_with(char::is_uppercase) => {
                    hint.head.push(Setting::parse(text).ok_or_else(usage)?)
                }
                None => hint.tags.push(text),
            }
        }
        if hint.classes.is_empty() {
            Err(usage())
        } else {
            Ok(hint)
        }
    }
}

impl<'a> WrittenCase<'a> {
    fn read(
        file: &ParsedFile,
        directive: &'a Directive,
        layout: &FeatureSet,
    ) -> Result<WrittenCase<'a>, Diagnostic> {
        let [case, adpositions, first, ..] = &directive.arguments[..] else {
            return Err(file.usage(directive, "CASE ADPOSITION|… [Attribute=value] LEMMA…"));
        };
        let feature = layout
            .require("Case")
            .map_err(|cause| file.error(case, cause))?;
        let value = feature
            .value(&case.text)
            .map_err(|cause| file.error(case, cause))?;
        let object = Setting::parse(&first.text);
        Ok(WrittenCase {
            case: feature.only_value(value).expect("it is one value").in_rules,
            adpositions: &adpositions.text,
            governors: &directive.arguments[2 + usize::from(object.is_some())..],
            object,
        })
    }

    fn resolve(&self, case: Field, schema: &Schema) -> Option<GovernedCase> {
        let governors = self.governors.iter().map(|name| name.text.as_str());
        Some(GovernedCase {
            case: schema.value(case, [self.case]),
            object: match &self.object {
                Some(setting) => Some(setting.resolve(schema)?),
                None => None,
            },
            governors: Governors::new(governors),
        })
    }
}
