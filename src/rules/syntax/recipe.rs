//! Tree recipes: what stands between percent signs.

use super::explain::Expected;
use super::reader::{AstReader, CURLY, Result};
use crate::rules::ast::{ChildName, Name, PathStep, Recipe, RecipePart, RecipeRoot, Side};

impl AstReader<'_> {
    /// `%` tree `%`
    pub(super) fn recipe(&mut self) -> Result<Option<Recipe>> {
        if !self.take_and_space(b'%') {
            return Ok(None);
        }
        let recipe = self.tree()?;
        self.require(b'%', Expected::CLOSE_RECIPE)?;
        Ok(Some(recipe))
    }

    /// `np`, `np{1}[parts]`, `NP[parts]` or `*np`
    fn tree(&mut self) -> Result<Recipe> {
        if self.take_and_space(b'*') {
            let root = RecipeRoot::Contents(self.recipe_child(Expected::SYMBOL)?);
            return Ok(Recipe {
                root,
                parts: Vec::new(),
            });
        }
        let root = match self.capital_name() {
            Some(category) => RecipeRoot::Create(self.name(category)),
            None => RecipeRoot::Child(self.recipe_child(Expected::TREE)?),
        };
        self.space();
        let start = self.at;
        let parts = if self.take_and_space(b'[') {
            self.nested(start, Self::parts)?
        } else if matches!(root, RecipeRoot::Create(_)) {
            return Err(self.lacks(Expected::OPEN_SQUARE));
        } else {
            self.allow(Expected::OPEN_SQUARE);
            Vec::new()
        };
        Ok(Recipe { root, parts })
    }

    fn recipe_child(&mut self, thing: Expected) -> Result<ChildName> {
        let symbol = self.symbol_or_literal().ok_or_else(|| self.lacks(thing))?;
        let child = self.child_name(symbol, &[CURLY])?;
        self.space();
        Ok(child)
    }

    fn parts(&mut self) -> Result<Vec<RecipePart>> {
        let mut parts = Vec::with_capacity(2);
        parts.push(self.part()?);
        while self.take_and_space(b',') {
            parts.push(self.part()?);
        }
        self.require(b']', Expected::COMMA | Expected::CLOSE_SQUARE)?;
        self.space();
        Ok(parts)
    }

    /// A path, and a tree with its role. A `+` may stand before or after these two.
    fn part(&mut self) -> Result<RecipePart> {
        let mut path = Vec::new();
        while matches!(self.peek(), Some(b'/' | b'|')) && !self.rest().starts_with("/*") {
            path.push(self.path_step()?);
        }
        let is_right = self.take_and_space(b'+');
        let recipe = self.tree()?;
        let role = self.take_and_space(b':').then(|| self.role()).transpose()?;
        self.space();
        let is_left = !is_right && self.take_and_space(b'+');
        let side = if is_left { Side::Left } else { Side::Right };
        Ok(RecipePart {
            path,
            recipe,
            role,
            side,
        })
    }

    /// `/VF` or `|NP:obj`
    fn path_step(&mut self) -> Result<PathStep> {
        let sign = self.advance(1);
        let category = self
            .capital_name()
            .ok_or_else(|| self.lacks(Expected::CATEGORY))?;
        let role = self.take(b':').then(|| self.role()).transpose()?;
        self.space();
        Ok(PathStep {
            category: self.name(category),
            role,
            create: self.text(sign) == "|",
        })
    }

    fn role(&mut self) -> Result<Name> {
        let role = self
            .small_name()
            .ok_or_else(|| self.lacks(Expected::ROLE))?;
        Ok(self.name(role))
    }
}
