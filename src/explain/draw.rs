//! Draws a tree in the terminal.

use crate::annotate::{Node, Token};

/// One line for each node. A chain of single children shares a line.
pub(crate) fn draw_tree(root: &Node, tokens: &[Token]) -> String {
    let mut text = String::new();
    draw(root, tokens, "", &mut text);
    text
}

fn draw(node: &Node, tokens: &[Token], indent: &str, text: &mut String) {
    text.push_str(node.label());
    text.extend(node.role().into_iter().flat_map(|role| [":", role]));
    text.extend(
        node.token()
            .into_iter()
            .flat_map(|token| [" ", tokens[token].text()]),
    );
    if let [only] = node.children()
        && only.children().is_empty()
    {
        text.push_str(" ─ ");
        return draw(only, tokens, indent, text);
    }
    text.push('\n');
    for (index, child) in node.children().iter().enumerate() {
        let (branch, below) = if index + 1 == node.children().len() {
            ("└─ ", "   ")
        } else {
            ("├─ ", "│  ")
        };
        text.extend([indent, branch]);
        draw(child, tokens, &format!("{indent}{below}"), text);
    }
}
