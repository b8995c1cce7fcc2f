//! The directives that say how an annotation is read off a parse.

use ahash::AHashMap;

use super::class::Class;
use crate::chart::Beam;
use crate::rules::ast::{Directive, Name};
use crate::rules::{
    Declaration, Diagnostic, Field, Labels, ParsedFile, RuleSet, Score, Symbol, Value,
};
use crate::words::Setting;

/// The root attribute that gives the class.
pub(crate) const CLASS: &str = "Class";
/// Set on the word that the user wants as the head; heads pass it up to the root.
pub(crate) const WANTED: &str = "Wanted";

/// The directives as written.
#[derive(Default)]
pub(super) struct ConventionDirectives<'a> {
    start: Option<&'a str>,
    beam: Option<Beam>,
    inflects: AHashMap<Class, Labels>,
    anywhere: AHashMap<Class, (Setting, Labels)>,
    frame: Labels,
    fields: Labels,
    adpositions: Labels,
    fragments: Vec<Class>,
    relax: Vec<(Score, &'a [Name])>,
    hints: Vec<(&'a str, Vec<Class>, Vec<Setting>)>,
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
    pub wanted: Field,
    /// `Inflects=no` keeps a word from being marked.
    pub(super) fixed: (Field, Value),
    pub(super) slot: Field,
    pub(super) case: Field,
    pub(super) echo: Field,
    pub(super) inflects: AHashMap<Class, Labels>,
    /// Words with this value inflect wherever they are, except below these categories.
    pub(super) anywhere: AHashMap<Class, ((Field, Value), Labels)>,
    pub(super) frame: Labels,
    pub(super) fields: Labels,
    pub(super) adpositions: Labels,
    pub(super) fragments: Vec<Class>,
    pub relax: AHashMap<Symbol, (Score, Vec<Field>)>,
    pub(super) hints: AHashMap<String, Hint>,
}

impl<'a> ConventionDirectives<'a> {
    /// A later directive replaces an earlier one about the same thing.
    pub(super) fn read(
        &mut self,
        file: &'a ParsedFile,
        directive: &'a Directive,
    ) -> Result<(), Diagnostic> {
        let texts = |names: &[Name]| names.iter().map(|name| name.text.as_str()).collect();
        let class = |name: &Name| {
            let known: Vec<_> = Class::ALL.iter().map(|class| class.as_str()).collect();
            Class::parse(&name.text)
                .ok_or_else(|| file.error(name, format!("expected a class: {}", known.join(", "))))
        };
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
            ("hint", arguments) => {
                let classes: Vec<_> = arguments
                    .iter()
                    .filter_map(|name| Class::parse(&name.text))
                    .collect();
                let settings: Vec<_> = arguments
                    .iter()
                    .filter_map(|name| Setting::parse(&name.text))
                    .collect();
                let tags = arguments
                    .iter()
                    .filter(|name| !name.text.starts_with(char::is_uppercase));
                if classes.is_empty()
                    || tags.clone().count() + classes.len() + settings.len() != arguments.len()
                {
                    return usage("tag… CLASS… [Attribute=value]…");
                }
                self.hints
                    .extend(tags.map(|tag| (tag.text.as_str(), classes.clone(), settings.clone())));
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn declarations(&self) -> Vec<Declaration<'_>> {
        let classes = Class::ALL.iter().map(|class| class.as_str()).collect();
        vec![(CLASS, classes), (WANTED, vec!["yes"])]
    }

    pub(super) fn resolve(self, rules: &mut RuleSet) -> Conventions {
        let RuleSet {
            schema, symbols, ..
        } = rules;
        let field = |name| schema.field(name).expect("the attribute is declared");
        let mut relax = AHashMap::new();
        for (price, names) in self.relax {
            let fields: Vec<_> = names
                .iter()
                .filter_map(|name| schema.field(&name.text))
                .collect();
            let relaxed = names.iter().filter_map(|name| symbols.get(&name.text));
            relax.extend(relaxed.map(|symbol| (symbol, (price, fields.clone()))));
        }
        let hint = |(tag, classes, settings): (&str, _, Vec<Setting>)| {
            (
                tag.to_owned(),
                Hint {
                    classes,
                    head: settings.iter().filter_map(|s| s.resolve(schema)).collect(),
                },
            )
        };
        let anywhere = |(class, (setting, barriers)): (Class, (Setting, _))| {
            Some((class, (setting.resolve(schema)?, barriers)))
        };
        Conventions {
            start: symbols.intern(self.start.unwrap_or("phrase")),
            beam: self.beam,
            class: field(CLASS),
            wanted: field(WANTED),
            fixed: (field("Inflects"), schema.value(field("Inflects"), ["no"])),
            slot: field("Slot"),
            case: field("C"),
            echo: field("Echo"),
            inflects: self.inflects,
            anywhere: self.anywhere.into_iter().filter_map(anywhere).collect(),
            frame: self.frame,
            fields: self.fields,
            adpositions: self.adpositions,
            fragments: self.fragments,
            relax,
            hints: self.hints.into_iter().map(hint).collect(),
        }
    }
}
