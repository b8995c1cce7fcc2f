//! Writes a syntax tree back as rule text, with every bracket and without spans.

use crate::rules::ast::*;

pub(super) fn file(file: &RuleFile) -> String {
    let directives = file.directives.iter().map(|directive| {
        let arguments = join(&directive.arguments, "", |word| format!(" {:?}", word.text));
        format!("@{}{arguments}", directive.name.text)
    });
    let entries: Vec<String> = directives.chain(file.rules.iter().map(rule)).collect();
    entries.join("\n\n")
}

fn rule(rule: &Rule) -> String {
    let mut text = format!("{} = ({})", rule.left.text, variants(rule));
    text.extend(rule.id.iter().map(|id| format!(" <{}>", id.text)));
    text.extend(rule.recipe.iter().map(|it| format!(" %{}%", recipe(it))));
    text.extend(
        rule.expression
            .iter()
            .map(|it| format!("\n {}", expression(it))),
    );
    text
}

pub(super) fn variants(rule: &Rule) -> String {
    join(&rule.variants, " | ", |variant| {
        let symbols = variant.symbols.iter().enumerate();
        join(symbols, " ", |(position, &index)| {
            let star = if variant.head == Some(position) {
                "*"
            } else {
                ""
            };
            format!("{}{star}", rule.symbols[index].name.text)
        })
    })
}

pub(super) fn recipe(tree: &Recipe) -> String {
    let root = match &tree.root {
        RecipeRoot::Create(category) => category.text.to_string(),
        RecipeRoot::Child(name) => child(name),
        RecipeRoot::Contents(name) => format!("*{}", child(name)),
    };
    if tree.parts.is_empty() {
        return root;
    }
    format!("{root}[{}]", join(&tree.parts, ", ", part))
}

fn part(part: &RecipePart) -> String {
    let role = |role: &Option<Name>| join(role, "", |role| format!(":{}", role.text));
    let path = join(&part.path, "", |step| {
        let sign = if step.create { '|' } else { '/' };
        format!("{sign}{}{} ", step.category.text, role(&step.role))
    });
    let tree = recipe(&part.recipe) + &role(&part.role);
    match part.side {
        Side::Left => format!("{path}{tree}+"),
        Side::Right => format!("{path}+{tree}"),
    }
}

fn child(child: &ChildName) -> String {
    match child.number {
        0 => child.name.text.to_string(),
        number => format!("{}{{{number}}}", child.name.text),
    }
}

pub(super) fn expression(it: &Expression) -> String {
    use ExpressionKind::*;
    match &it.kind {
        Any => "any".to_owned(),
        False => "false".to_owned(),
        Values(values) => join(values, "|", |value| format!("\"{}\"", value.text)),
        Attribute(None, name) => name.text.to_string(),
        Attribute(Some(owner), name) => format!("{}.{}", child(owner), name.text),
        And(items) => format!("({})", join(items, ", ", expression)),
        Or(items) => format!("({})", join(items, " ; ", expression)),
        Try(inner) => format!("{{{}}}", expression(inner)),
        If(test, then, otherwise) => {
            let otherwise = join(otherwise, "", |it| format!(" :: {}", expression(it)));
            format!("({} ==> {}{otherwise})", expression(test), expression(then))
        }
        Assign(name, value) => format!("({} := {})", name.text, expression(value)),
        Unify(name, value) => format!("({} :== {})", name.text, expression(value)),
        Compare(comparison, left, right) => {
            let sign = match comparison {
                Comparison::Same => "=",
                Comparison::Different => "!=",
                Comparison::Compatible => "==",
            };
            format!("({} {sign} {})", expression(left), expression(right))
        }
        SetScore(score) => format!("setscore {score}"),
        Recipe(tree) => format!("%{}%", recipe(tree)),
    }
}

fn join<T>(
    items: impl IntoIterator<Item = T>,
    separator: &str,
    show: impl Fn(T) -> String,
) -> String {
    let shown: Vec<String> = items.into_iter().map(show).collect();
    shown.join(separator)
}
