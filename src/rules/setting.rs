//! `Name=value|value`, as directives and profiles spell an attribute.

use super::attributes::{ANY, Field, Schema, Value};
use super::compile::Declaration;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Setting {
    pub attribute: String,
    values: String,
}

impl Setting {
    /// Attribute names begin with a capital; other text is no setting.
    pub(crate) fn parse(text: &str) -> Option<Setting> {
        let (attribute, values) = text.split_once('=')?;
        (attribute.starts_with(char::is_uppercase) && !values.is_empty()).then(|| Setting {
            attribute: attribute.into(),
            values: values.into(),
        })
    }

    pub(crate) fn declaration(&self) -> Declaration<'_> {
        (
            &self.attribute,
            self.values
                .split('|')
                .filter(|&value| value != "any")
                .collect(),
        )
    }

    pub(crate) fn resolve(&self, schema: &Schema) -> Option<(Field, Value)> {
        let field = schema.field(&self.attribute)?;
        let value = if self.values == "any" {
            ANY
        } else {
            schema.value(field, self.values.split('|'))
        };
        Some((field, value))
    }
}
