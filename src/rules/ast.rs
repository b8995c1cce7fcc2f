//! The syntax tree of a rule file.

use compact_str::CompactString;
use smallvec::SmallVec;

/// A byte range in the text of one rule file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

/// A piece of text and where it stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Name {
    pub text: CompactString,
    pub span: Span,
}

/// A parsed rule file.
#[derive(Clone, Debug, Default)]
pub(crate) struct RuleFile {
    pub rules: Vec<Rule>,
    pub directives: Vec<Directive>,
}

/// A line `@name argument…`.
#[derive(Clone, Debug)]
pub(crate) struct Directive {
    pub name: Name,
    pub arguments: Vec<Name>,
}

/// A production with its tree recipe and attribute expression.
#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub left: Name,
    /// Every right-hand symbol as written, in order, whatever option or choice it is in.
    pub symbols: Vec<Symbol>,
    /// The right-hand side multiplied out. None is empty.
    pub variants: Vec<Variant>,
    pub id: Option<Name>,
    pub recipe: Option<Recipe>,
    pub expression: Option<Expression>,
    /// The first line of the rule.
    pub span: Span,
}

/// A symbol on the right-hand side.
#[derive(Clone, Debug)]
pub(crate) struct Symbol {
    /// A literal keeps its quotes: `'ohne'`, `'@gehen'`.
    pub name: Name,
}

/// One plain sequence that a right-hand side stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Variant {
    /// Indices into [`Rule::symbols`].
    pub symbols: SmallVec<[usize; 3]>,
    /// The position of the starred symbol in `symbols`.
    pub head: Option<usize>,
}

/// A mention of a right-hand symbol: `np`, `np[1]` or `np{1}`.
#[derive(Clone, Debug)]
pub(crate) struct ChildName {
    pub name: Name,
    /// Counts the symbols of that name in [`Rule::symbols`], from 0.
    pub number: usize,
}

/// A tree operation.
#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub root: RecipeRoot,
    pub parts: Vec<RecipePart>,
}

/// The node that a recipe starts from.
#[derive(Clone, Debug)]
pub(crate) enum RecipeRoot {
    /// `NP[…]`
    Create(Name),
    /// `np` or `np[…]`
    Child(ChildName),
    /// `*np`: the child's children, without its root.
    Contents(ChildName),
}

/// One element between a recipe's square brackets.
#[derive(Clone, Debug)]
pub(crate) struct RecipePart {
    /// Not empty for an insert: the way down to the node that receives the part.
    pub path: Vec<PathStep>,
    pub recipe: Recipe,
    pub role: Option<Name>,
    pub side: Side,
}

/// Where a part goes among the children that are already there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    /// `a+`
    Left,
    /// `+a`, or no sign.
    Right,
}

/// `/Cat:role` finds a child; `|Cat:role` creates it if there is none.
#[derive(Clone, Debug)]
pub(crate) struct PathStep {
    pub category: Name,
    pub role: Option<Name>,
    pub create: bool,
}

/// An attribute expression.
#[derive(Clone, Debug)]
pub(crate) struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

/// The forms of an attribute expression.
#[derive(Clone, Debug)]
pub(crate) enum ExpressionKind {
    /// `any`, `nil` or `0`
    Any,
    /// `false`, `fail`, `empty` or `-1`
    False,
    /// One atom or number, or a set `nom|acc`.
    Values(Vec<Name>),
    /// `Case` of the new node, or `np.Case`.
    Attribute(Option<ChildName>, Name),
    /// `a, b, c`
    And(Vec<Expression>),
    /// `a ; b ; c`
    Or(Vec<Expression>),
    /// `{ e }`
    Try(Box<Expression>),
    /// `condition ==> then :: otherwise`
    If(Box<Expression>, Box<Expression>, Option<Box<Expression>>),
    /// `A := v`
    Assign(Name, Box<Expression>),
    /// `A :== v`, also spelt `:=:` and `::=`.
    Unify(Name, Box<Expression>),
    Compare(Comparison, Box<Expression>, Box<Expression>),
    SetScore(f64),
    /// `%…%`
    Recipe(Recipe),
}

/// The tests between two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    /// `=`
    Same,
    /// `!=`
    Different,
    /// `==`
    Compatible,
}

impl Expression {
    /// The expressions directly inside this one, in order.
    pub(crate) fn parts(&self) -> impl DoubleEndedIterator<Item = &Expression> {
        use ExpressionKind::*;
        let (first, second, rest): (_, _, &[Expression]) = match &self.kind {
            And(parts) | Or(parts) => (None, None, parts),
            Try(part) | Assign(_, part) | Unify(_, part) => (Some(part), None, &[]),
            Compare(_, left, right) | If(left, right, None) => (Some(left), Some(right), &[]),
            If(condition, then, Some(otherwise)) => {
                (Some(condition), Some(then), std::slice::from_ref(otherwise))
            }
            Any | False | Values(_) | Attribute(..) | SetScore(_) | Recipe(_) => (None, None, &[]),
        };
        first.into_iter().chain(second).map(Box::as_ref).chain(rest)
    }
}

impl Rule {
    /// The conditions that commas part at the top of the expression, as in a compiled rule.
    pub(crate) fn conjuncts(&self) -> &[Expression] {
        match &self.expression {
            Some(Expression {
                kind: ExpressionKind::And(parts),
                ..
            }) => parts,
            other => other.as_slice(),
        }
    }

    /// The index in [`Rule::symbols`] of the symbol that a recipe or expression mentions.
    pub(crate) fn resolve(&self, child: &ChildName) -> Option<usize> {
        let symbols = self.symbols.iter().enumerate();
        let mut namesakes = symbols.filter(|(_, symbol)| symbol.name.text == child.name.text);
        namesakes.nth(child.number).map(|(index, _)| index)
    }
}
