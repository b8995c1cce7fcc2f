//! Tree recipes: what stands between percent signs.

use super::reader::{AstReader, Result, Syntax, SyntaxPair, name_of, required};
use crate::rules::ast::{PathStep, Recipe, RecipePart, RecipeRoot, Side};

impl AstReader<'_> {
    pub(super) fn recipe(&self, pair: SyntaxPair) -> Result<Recipe> {
        self.tree(required(&mut pair.into_inner()))
    }

    fn tree(&self, pair: SyntaxPair) -> Result<Recipe> {
        let mut inner = pair.into_inner();
        let first = required(&mut inner);
        let root = match first.as_rule() {
            Syntax::category => RecipeRoot::Create(name_of(&first)),
            Syntax::contents => {
                RecipeRoot::Contents(self.child_name(required(&mut first.into_inner()))?)
            }
            _ => RecipeRoot::Child(self.child_name(first)?),
        };
        let parts = inner
            .flat_map(SyntaxPair::into_inner)
            .filter(|pair| pair.as_rule() == Syntax::part)
            .map(|part| self.part(part))
            .collect::<Result<_>>()?;
        Ok(Recipe { root, parts })
    }

    fn part(&self, pair: SyntaxPair) -> Result<RecipePart> {
        let (mut path, mut recipe, mut role, mut side) = (Vec::new(), None, None, Side::Right);
        for element in pair.into_inner() {
            match element.as_rule() {
                Syntax::step => path.push(path_step(element)),
                Syntax::tree => recipe = Some(self.tree(element)?),
                Syntax::role => role = Some(name_of(&element)),
                Syntax::left => side = Side::Left,
                _ => {}
            }
        }
        Ok(RecipePart {
            path,
            recipe: recipe.expect("the grammar requires a tree in each part"),
            role,
            side,
        })
    }
}

fn path_step(pair: SyntaxPair) -> PathStep {
    let create = pair.as_str().starts_with('|');
    let mut inner = pair.into_inner();
    PathStep {
        category: name_of(&required(&mut inner)),
        role: inner.next().as_ref().map(name_of),
        create,
    }
}
