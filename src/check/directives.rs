//! Names in directives and inserts that match nothing in the grammar.

use std::collections::BTreeSet;

use super::attributes::Vocabulary;
use super::findings::{FindingKind, Findings};
use super::subject::Subject;
use super::symbols::SymbolGraph;
use crate::chart::HEAD_ROLE;

use crate::rules::Setting;
use crate::rules::ast::{Directive, ExpressionKind, Name, PathStep, Recipe, RecipeRoot};
use crate::rules::{Override, did_you_mean};

pub(super) fn check(subject: &Subject, vocabulary: &Vocabulary, findings: &mut Findings) {
    let known = Known::new(subject);
    for (file, parsed) in subject.named_files() {
        let mut checker = DirectiveChecker {
            file,
            known: &known,
            vocabulary,
            findings,
        };
        for directive in &parsed.syntax.directives {
            checker.directive(directive);
        }
        for change in Override::all_in(parsed).unwrap_or_default() {
            if !known.ids.iter().any(|id| change.matches(id)) {
                checker.unknown(change.pattern, "no rule has the id", &known.ids);
            }
        }
        for step in known.steps.iter().filter(|step| step.0 == file) {
            checker.categories([&step.1.category]);
            checker.roles(&step.1.role);
        }
    }
}

/// The names that the grammar has.
#[derive(Default)]
struct Known<'a> {
    ids: BTreeSet<&'a str>,
    defined: BTreeSet<&'a str>,
    used: BTreeSet<&'a str>,
    categories: BTreeSet<&'a str>,
    roles: BTreeSet<&'a str>,
    /// The steps of inserts that look for a node, with their files.
    steps: Vec<(usize, &'a PathStep)>,
}

impl<'a> Known<'a> {
    fn new(subject: &Subject<'a>) -> Known<'a> {
        let graph = SymbolGraph::new(subject.grammar);
        let all_rules = subject
            .grammar
            .files
            .iter()
            .flat_map(|file| &file.syntax.rules);
        let mut known = Known {
            ids: all_rules
                .filter_map(|rule| Some(&*rule.id.as_ref()?.text))
                .collect(),
            categories: subject
                .grammar
                .tags()
                .iter()
                .map(|(_, tag)| tag.name)
                .collect(),
            roles: [HEAD_ROLE].into(),
            ..Known::default()
        };
        for name in graph.names_where(|symbol| graph.is_defined(symbol)) {
            known.defined.insert(name);
        }
        for rule in &subject.rules {
            let symbols = rule.syntax.symbols.iter();
            known.used.extend(symbols.map(|symbol| &*symbol.name.text));
            let chosen = rule.expressions().filter_map(|part| match &part.kind {
                ExpressionKind::Recipe(recipe) => Some(recipe),
                _ => None,
            });
            for recipe in chosen.chain(&rule.syntax.recipe) {
                known.learn(rule.file, recipe);
            }
        }
        known
    }

    fn learn(&mut self, file: usize, recipe: &'a Recipe) {
        if let RecipeRoot::Create(category) = &recipe.root {
            self.categories.insert(&category.text);
        }
        for part in &recipe.parts {
            self.roles.extend(part.role.iter().map(|role| &*role.text));
            for step in &part.path {
                if step.create {
                    self.categories.insert(&step.category.text);
                    self.roles.extend(step.role.iter().map(|role| &*role.text));
                } else {
                    self.steps.push((file, step));
                }
            }
            self.learn(file, &part.recipe);
        }
    }
}

struct DirectiveChecker<'a> {
    file: usize,
    known: &'a Known<'a>,
    vocabulary: &'a Vocabulary<'a>,
    findings: &'a mut Findings,
}

impl DirectiveChecker<'_> {
    /// The directive has loaded, so its arguments have the right form.
    fn directive(&mut self, directive: &Directive) {
        match (directive.name.text.as_str(), &directive.arguments[..]) {
            ("start", symbols) => self.symbols(symbols),
            ("inflects", [_, roles @ ..]) | ("frame", roles) => self.roles(roles),
            ("fields" | "adposition", categories) => self.categories(categories),
            ("inflects-anywhere", [_, setting, categories @ ..]) => {
                self.tested(setting);
                self.categories(categories);
            }
            ("hint" | "case", arguments) => {
                arguments.iter().for_each(|argument| self.tested(argument))
            }
            ("relax", [_, names @ ..]) => names.iter().for_each(|name| self.relaxed(name)),
            ("lemma", arguments) => arguments.iter().for_each(|argument| self.given(argument)),
            ("tag", [_, symbol, settings @ ..]) => {
                self.all_among([symbol], "no rule uses the symbol", &self.known.used);
                settings.iter().for_each(|setting| self.given(setting));
            }
            _ => {}
        }
    }

    fn relaxed(&mut self, name: &Name) {
        if name.text.contains('=') {
            // Loading has checked these tags.
        } else if name.text.starts_with(char::is_uppercase) {
            let place = (self.file, name.span);
            self.vocabulary.check_read(place, &name.text, self.findings);
        } else {
            self.symbols([name]);
        }
    }

    fn tested(&mut self, argument: &Name) {
        let (place, setting) = ((self.file, argument.span), Setting::parse(&argument.text));
        if let Some((attribute, values)) = setting.as_ref().map(Setting::declaration) {
            self.vocabulary.check_read(place, attribute, self.findings);
            for value in values {
                self.vocabulary
                    .check_tested_value(place, attribute, value, self.findings);
            }
        }
    }

    fn given(&mut self, argument: &Name) {
        let (place, setting) = ((self.file, argument.span), Setting::parse(&argument.text));
        if let Some((attribute, values)) = setting.as_ref().map(Setting::declaration) {
            self.vocabulary.check_given(place, attribute, self.findings);
            for value in values {
                self.vocabulary
                    .check_given_value(place, attribute, value, self.findings);
            }
        }
    }

    fn symbols<'n>(&mut self, names: impl IntoIterator<Item = &'n Name>) {
        self.all_among(names, "there is no symbol", &self.known.defined);
    }

    fn roles<'n>(&mut self, names: impl IntoIterator<Item = &'n Name>) {
        self.all_among(names, "no rule gives the role", &self.known.roles);
    }

    fn categories<'n>(&mut self, names: impl IntoIterator<Item = &'n Name>) {
        self.all_among(
            names,
            "no rule creates the category",
            &self.known.categories,
        );
    }

    fn all_among<'n>(
        &mut self,
        names: impl IntoIterator<Item = &'n Name>,
        complaint: &str,
        known: &BTreeSet<&str>,
    ) {
        for name in names
            .into_iter()
            .filter(|name| !known.contains(&*name.text))
        {
            self.unknown(name, complaint, known);
        }
    }

    fn unknown(&mut self, name: &Name, complaint: &str, known: &BTreeSet<&str>) {
        let message = format!("{complaint} `{}`", name.text);
        self.findings.add_once(
            FindingKind::UnknownName,
            (self.file, name.span),
            message,
            || did_you_mean(&name.text, known.iter().copied()),
        );
    }
}
