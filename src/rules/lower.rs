//! Turns one variant of a written rule into a program and recipes.

use super::ast::{self, ChildName, Expression, ExpressionKind as Kind, RecipeRoot, Span};
use super::attributes::{ANY, Field, Schema, UNSET};
use super::diagnostic::{Diagnostic, Source};
use super::domains::Operands;
use super::names::label;
use super::program::{Op, Site};
use super::recipe::{Part, Recipe, Root, Step};
use super::score::Score;
use super::suggest::did_you_mean;

pub(super) struct Lowering<'a> {
    pub source: &'a Source,
    pub schema: &'a Schema,
    pub rule: &'a ast::Rule,
    pub variant: &'a ast::Variant,
    pub recipes: Vec<Recipe>,
}

type Lowered<T> = Result<T, Diagnostic>;

impl Lowering<'_> {
    pub(super) fn run(mut self) -> Lowered<(Op, Vec<Recipe>)> {
        self.add_recipe(self.rule.recipe.as_ref())?;
        let program = match &self.rule.expression {
            Some(expression) => self.expression(expression, None)?,
            None => Op::Constant(ANY),
        };
        Ok((program, self.recipes))
    }

    /// `domain` is an attribute whose values the expression yields; without one only its truth counts.
    fn expression(&mut self, expression: &Expression, domain: Option<Field>) -> Lowered<Op> {
        let span = expression.span;
        Ok(match &expression.kind {
            Kind::Any => Op::Constant(ANY),
            Kind::False => Op::Constant(UNSET),
            Kind::Values(atoms) => Op::Constant(domain.map_or(ANY, |field| {
                self.schema
                    .value(field, atoms.iter().map(|atom| atom.text.as_str()))
            })),
            Kind::Attribute(None, name) => Op::Own(self.field(&name.text)),
            Kind::Attribute(Some(child), name) => match self.position(child)? {
                Some(position) => Op::Child(position, self.field(&name.text)),
                None => Op::Constant(UNSET),
            },
            Kind::And(parts) => {
                let domain_of = |index| domain.filter(|_| index + 1 == parts.len());
                let parts = parts.iter().enumerate();
                Op::And(
                    parts
                        .map(|(i, part)| self.expression(part, domain_of(i)))
                        .collect::<Lowered<_>>()?,
                )
            }
            Kind::Or(parts) => Op::Or(
                parts
                    .iter()
                    .map(|part| self.expression(part, domain))
                    .collect::<Lowered<_>>()?,
            ),
            Kind::Try(part) => Op::Try(self.expression(part, None)?.into()),
            Kind::If(condition, then, otherwise) => Op::If(Box::new([
                self.expression(condition, None)?,
                self.expression(then, domain)?,
                match otherwise {
                    Some(otherwise) => self.expression(otherwise, domain)?,
                    None => Op::Constant(ANY),
                },
            ])),
            Kind::Assign(name, value) => {
                let site = self.site(&name.text, span);
                Op::Assign(site, self.expression(value, Some(site.field))?.into())
            }
            Kind::Unify(name, value) => {
                let site = self.site(&name.text, span);
                Op::Unify(site, self.expression(value, Some(site.field))?.into())
            }
            Kind::Compare(comparison, left, right) => {
                let site = self.site(Operands::of(&[left, right]).representative(), span);
                let domain = Some(site.field);
                let sides = [
                    self.expression(left, domain)?,
                    self.expression(right, domain)?,
                ];
                Op::Compare(site, *comparison, sides.into())
            }
            Kind::SetScore(nats) => Op::SetScore(Score::new(*nats)),
            Kind::Recipe(recipe) => Op::Recipe(self.add_recipe(Some(recipe))?),
        })
    }

    fn field(&self, name: &str) -> Field {
        self.schema
            .field(name)
            .expect("the schema was built from these expressions")
    }

    fn site(&self, name: &str, span: Span) -> Site {
        Site {
            span,
            field: self.field(name),
        }
    }

    /// Where a mentioned symbol stands in this variant, if it is in it.
    fn position(&self, child: &ChildName) -> Lowered<Option<usize>> {
        let index = self.rule.resolve(child).ok_or_else(|| self.absent(child))?;
        Ok(self
            .variant
            .symbols
            .iter()
            .position(|&symbol| symbol == index))
    }

    fn absent(&self, child: &ChildName) -> Diagnostic {
        let name = &child.name.text;
        let written = self
            .rule
            .symbols
            .iter()
            .map(|symbol| symbol.name.text.as_str());
        let error = |message| Diagnostic::error(self.source, child.name.span, message);
        if written.clone().any(|symbol| symbol == name) {
            let message = format!(
                "the right-hand side has no `{name}` number {}",
                child.number
            );
            return error(message).with_help("repeated symbols count from 0");
        }
        let error = error(format!(
            "`{name}` is not on the right-hand side of this rule"
        ));
        match did_you_mean(name, written) {
            Some(help) => error.with_help(help),
            None => error,
        }
    }

    fn add_recipe(&mut self, written: Option<&ast::Recipe>) -> Lowered<usize> {
        let recipe = match written {
            Some(written) => self.recipe(written, &mut Vec::new())?,
            None => None,
        };
        let (head, children) = (self.variant.head.unwrap_or(0), self.variant.symbols.len());
        self.recipes
            .push(recipe.unwrap_or_else(|| Recipe::attaching_to(head, children)));
        Ok(self.recipes.len() - 1)
    }

    /// Gives nothing for a recipe whose material is absent from this variant.
    fn recipe(&self, written: &ast::Recipe, used: &mut Vec<usize>) -> Lowered<Option<Recipe>> {
        let root = match &written.root {
            RecipeRoot::Create(category) => Some(Root::Create(label(&category.text))),
            RecipeRoot::Child(child) => self.use_child(child, used)?.map(Root::Child),
            RecipeRoot::Contents(child) => self.use_child(child, used)?.map(Root::Contents),
        };
        let mut parts = Vec::with_capacity(written.parts.len());
        for part in &written.parts {
            parts.extend(
                self.recipe(&part.recipe, used)?
                    .map(|recipe| self.part(part, recipe)),
            );
        }
        let is_created = |root| matches!(root, Root::Create(_));
        match (root, &mut parts[..]) {
            (Some(root), []) if is_created(root) && !written.parts.is_empty() => return Ok(None),
            (Some(root), [only]) if is_created(root) && is_created(only.recipe.root) => {
                only.is_head = true;
            }
            _ => {}
        }
        Ok(root.map(|root| Recipe::new(root, parts)))
    }

    fn part(&self, written: &ast::RecipePart, recipe: Recipe) -> Part {
        let role = |role: &Option<ast::Name>| role.as_ref().map(|role| label(&role.text));
        let step = |step: &ast::PathStep| Step {
            category: label(&step.category.text),
            role: role(&step.role),
            create: step.create,
        };
        Part {
            path: written.path.iter().map(step).collect(),
            is_head: self.variant.head.is_some_and(|head| recipe.uses(head)),
            recipe,
            role: role(&written.role),
            side: written.side,
        }
    }

    fn use_child(&self, child: &ChildName, used: &mut Vec<usize>) -> Lowered<Option<usize>> {
        let position = self.position(child)?;
        if position.is_some_and(|position| used.contains(&position)) {
            let name = &child.name.text;
            let message = format!("this tree operation uses `{name}` twice");
            let help = format!("a second `{name}` on the right-hand side is `{name}{{1}}`");
            return Err(Diagnostic::error(self.source, child.name.span, message).with_help(help));
        }
        used.extend(position);
        Ok(position)
    }
}
