//! The names of forms, such as `dat.pl` or `3.sg.pres`, and the paradigm of each class.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;

use super::error::{At, Misfit};
use crate::morphology::WordList;
use crate::morphology::{Feature, FeatureSet, Features};

const CLASSES: [&str; 3] = ["NP", "AP", "VP"];
const MOST_FORMS: usize = 10_000;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct WrittenForms {
    names: BTreeMap<String, String>,
    article: Option<String>,
    paradigms: BTreeMap<String, WordList>,
    further: BTreeMap<String, WordList>,
}

/// A form to ask of a phrase.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FormSpec {
    pub name: String,
    pub features: Features,
}

impl fmt::Display for FormSpec {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.name)
    }
}

#[derive(Debug, Default)]
pub(crate) struct FormSpecs {
    classes: Vec<ClassForms>,
    /// The values that ask for an article before the phrase.
    pub article: Features,
    /// How the specs are spelt, for a message.
    usage: String,
}

#[derive(Debug)]
struct ClassForms {
    class: &'static str,
    paradigm: Vec<FormSpec>,
    /// Those that are made only when they are asked for.
    further: Vec<FormSpec>,
}

impl FormSpecs {
    /// The forms that a phrase of this class is given by default, if it inflects.
    pub(crate) fn paradigm(&self, class: &str) -> Option<&[FormSpec]> {
        self.of_class(class).map(|forms| &forms.paradigm[..])
    }

    /// All forms of a class, also those that are made only when they are asked for.
    pub(crate) fn specs(&self, class: &str) -> impl Iterator<Item = &FormSpec> {
        self.of_class(class).into_iter().flat_map(ClassForms::all)
    }

    pub(crate) fn allows(&self, class: &str, spec: &FormSpec) -> bool {
        self.of_class(class)
            .is_some_and(|forms| forms.all().any(|own| own.features == spec.features))
    }

    pub(crate) fn parse(&self, name: &str) -> Result<&FormSpec, String> {
        let mut all = self.classes.iter().flat_map(ClassForms::all);
        all.find(|spec| spec.name.eq_ignore_ascii_case(name))
            .ok_or_else(|| self.usage.clone())
    }

    fn of_class(&self, class: &str) -> Option<&ClassForms> {
        self.classes.iter().find(|forms| forms.class == class)
    }
}

impl ClassForms {
    fn all(&self) -> impl Iterator<Item = &FormSpec> {
        self.paradigm.iter().chain(&self.further)
    }
}

impl WrittenForms {
    pub(super) fn resolve(&self, layout: &FeatureSet) -> Result<FormSpecs, Misfit> {
        if let Some(class) = self
            .paradigms
            .keys()
            .chain(self.further.keys())
            .find(|class| !CLASSES.contains(&class.as_str()))
        {
            return Err(format!("only NP, AP and VP have forms, not {class}"))
                .at(&["forms", class]);
        }
        let mut specs = FormSpecs {
            usage: self.usage(layout),
            ..FormSpecs::default()
        };
        if let Some(name) = &self.article {
            specs.article = layout.require(name).at(&["forms", "article"])?.mask;
        }
        for class in CLASSES {
            let forms = ClassForms {
                class,
                paradigm: self.expand_all(self.paradigms.get(class), layout)?,
                further: self.expand_all(self.further.get(class), layout)?,
            };
            if forms.all().count() > 0 {
                specs.classes.push(forms);
            }
        }
        Ok(specs)
    }

    fn expand_all(
        &self,
        patterns: Option<&WordList>,
        layout: &FeatureSet,
    ) -> Result<Vec<FormSpec>, Misfit> {
        let mut specs = Vec::new();
        for pattern in patterns.into_iter().flat_map(|patterns| patterns.iter()) {
            specs.extend(self.expand(pattern, layout).at(&["forms", pattern])?);
        }
        Ok(specs)
    }

    /// The specs of a pattern such as `CASE.pl`. Its first part varies fastest.
    fn expand(&self, pattern: &str, layout: &FeatureSet) -> Result<Vec<FormSpec>, String> {
        let mut parts = pattern.split('.');
        let mut specs = self.choices(parts.next().unwrap_or_default(), layout)?;
        for part in parts {
            let choices = self.choices(part, layout)?;
            if specs.len() * choices.len() > MOST_FORMS {
                return Err(format!("{pattern} stands for over {MOST_FORMS} forms"));
            }
            specs = choices
                .iter()
                .flat_map(|last| specs.iter().map(|first| joined(first, last)))
                .collect();
        }
        Ok(specs)
    }

    /// What one part of a pattern stands for: a name, a value, or in capitals all values of a feature.
    fn choices(&self, part: &str, layout: &FeatureSet) -> Result<Vec<FormSpec>, String> {
        if let Some(features) = self.names.get(part) {
            return Ok(vec![FormSpec {
                name: part.into(),
                features: layout.parse(features)?,
            }]);
        }
        if part.starts_with(char::is_uppercase) {
            return Ok(values_of(layout.require(part)?).collect());
        }
        let inflectional = layout.all().iter().filter(|feature| !feature.is_marker);
        let value = inflectional
            .flat_map(values_of)
            .find(|value| value.name == part);
        Ok(vec![value.ok_or_else(|| {
            format!("`{part}` is neither the value of a feature nor one of the `names`")
        })?])
    }

    fn usage(&self, layout: &FeatureSet) -> String {
        let (mut classes, mut variables) = (Vec::new(), Vec::new());
        for class in CLASSES {
            let lists = [self.paradigms.get(class), self.further.get(class)]
                .into_iter()
                .flatten();
            let patterns: Vec<&str> = lists
                .flat_map(|list| list.iter())
                .map(String::as_str)
                .collect();
            variables.extend(patterns.iter().flat_map(|pattern| pattern.split('.')));
            classes.extend(
                (!patterns.is_empty()).then(|| format!("\n  {class}: {}", patterns.join(", "))),
            );
        }
        for feature in layout.all() {
            let variable = feature.name.to_uppercase();
            if variables.contains(&variable.as_str()) {
                let values: Vec<_> = values_of(feature).map(|value| value.name).collect();
                classes.push(format!("\n  {variable} is {}", values.join("|")));
            }
        }
        match classes.concat() {
            forms if forms.is_empty() => "the pack declares no forms".into(),
            forms => format!("give one of these forms:{forms}"),
        }
    }
}

fn values_of(feature: &Feature) -> impl Iterator<Item = FormSpec> {
    feature.bits().map(|(features, value)| FormSpec {
        name: value.in_rules.into(),
        features,
    })
}

fn joined(first: &FormSpec, last: &FormSpec) -> FormSpec {
    FormSpec {
        name: [&*first.name, &*last.name].join("."),
        features: first.features | last.features,
    }
}
