//! Agreement templates: they give a rule its attribute expression, and carry attributes up the
//! tree by running that expression on the readings of the children (sections 4.2 and 5.1).

use serde::Deserialize;

use super::pattern::Patterns;
use crate::morphology::{FeatureEncoder, FeatureSet, Features};
use crate::pack::Pack;
use crate::rules::{Attributes, Declaration, Field, ParsedFile, RuleSet, Schema, Value};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Template {
    pub parent: Patterns,
    pub head: Option<Patterns>,
    /// Without it the template is about the rule as a whole.
    pub child: Option<Patterns>,
    pub side: Option<ChildSide>,
    /// Of several matching children, only the one next to the head.
    #[serde(default)]
    pub nearest: bool,
    #[serde(default)]
    pub lacks: Patterns,
    pub group: Option<String>,
    #[serde(default)]
    pub if_true: bool,
    /// Only for a child to which no earlier template gave a role.
    #[serde(default)]
    pub if_roleless: bool,
    pub role: Option<String>,
    #[serde(default)]
    pub equations: Vec<String>,
    agree: Option<Agreeing>,
}

/// A list under the pack's `agreement`.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Agreeing {
    Attributes,
    Subject,
}

impl Template {
    /// Adds an equation for each feature that `agree` names. It holds where both words have it.
    pub(super) fn spell_out_agreement(&mut self, pack: &Pack) {
        let shared = match self.agree {
            Some(Agreeing::Attributes) => pack.agreement.attributes,
            Some(Agreeing::Subject) => pack.agreement.subject,
            None => return,
        };
        let features = pack
            .inventory
            .features
            .all()
            .iter()
            .filter(|feature| shared.contains(feature.mask));
        for name in features.filter_map(|feature| feature.attribute) {
            self.equations.push(format!(
                "child.{name} ==> ({name} ==> {name} :== child.{name})"
            ));
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum ChildSide {
    Left,
    Right,
}

/// Each template as a rule `node = head* child`.
pub(super) struct Templates {
    rules: RuleSet,
    encoder: FeatureEncoder,
}

impl Templates {
    pub(super) fn compile(
        templates: &[Template],
        mut declared: Vec<Declaration>,
        layout: &FeatureSet,
    ) -> Result<Templates, String> {
        declared.extend(layout.declarations());
        let parse = |(index, template): (usize, &Template)| {
            let equations = if template.equations.is_empty() {
                "any".into()
            } else {
                template.equations.join(", ")
            };
            let text = format!(
                "node = head* child\n  {}\n",
                equations.replace(['\n', '\r'], " ")
            );
            ParsedFile::parse(&format!("templates[{index}]"), &text)
        };
        let files: Result<Vec<_>, _> = templates.iter().enumerate().map(parse).collect();
        let rules = files.and_then(|files| RuleSet::compile(&files, &declared));
        rules
            .map(|rules| Templates {
                encoder: FeatureEncoder::new(layout, &rules.schema),
                rules,
            })
            .map_err(|error| format!("a template does not compile\n{error}"))
    }

    pub(super) fn schema(&self) -> &Schema {
        &self.rules.schema
    }

    pub(super) fn encode(&self, features: Features, defaults: &[(Field, Value)]) -> Attributes {
        let mut attributes = self.schema().empty();
        for (field, value) in defaults {
            field.set(&mut attributes, *value);
        }
        self.encoder.encode(features, attributes)
    }

    /// The readings that a template leaves to a node; none if it does not hold.
    pub(super) fn run(
        &self,
        template: usize,
        node: &[Attributes],
        child: &[Attributes],
    ) -> Vec<Attributes> {
        let mut readings = Vec::new();
        for (own, other) in node
            .iter()
            .flat_map(|own| child.iter().map(move |other| (own, other)))
        {
            let both: smallvec::SmallVec<[u64; 8]> = own.iter().chain(other).copied().collect();
            let outcome = self.rules.rules[template].apply(&both);
            readings.extend(outcome.filter(|attributes| !readings.contains(attributes)));
        }
        readings
    }
}
