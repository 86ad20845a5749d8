//! An explanation as one page with no script and no outside resource. Every text is escaped.

use super::tree::Branch;
use crate::verifier::render::printable;

/// Boxes this deep start folded, so that the first screen shows the outline of the proof.
const OPEN_DEPTH: usize = 2;

pub(super) fn page(root: &Branch) -> String {
    let mut body = String::new();
    write_details(root, &mut body);
    root.branches
        .iter()
        .for_each(|branch| write(branch, 0, &mut body));
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{}</title>\n<style>\n{}</style>\n<h1>{}</h1>\n{body}</html>\n",
        escape(&root.claim),
        include_str!("page.css"),
        heading(root),
    )
}

fn escape(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

fn heading(branch: &Branch) -> String {
    format!(
        "<code>{}</code> <small>{}</small>",
        escape(&branch.claim),
        escape(&branch.reason)
    )
}

fn write_details(branch: &Branch, out: &mut String) {
    out.extend(
        branch
            .details
            .iter()
            .map(|detail| format!("<p>{}</p>\n", escape(detail))),
    );
}

fn write(branch: &Branch, depth: usize, out: &mut String) {
    let (open, close) = match (branch.branches.is_empty(), depth < OPEN_DEPTH) {
        (true, _) => (format!("<div>{}\n", heading(branch)), "</div>\n"),
        (false, true) => (
            format!("<details open><summary>{}</summary>\n", heading(branch)),
            "</details>\n",
        ),
        (false, false) => (
            format!("<details><summary>{}</summary>\n", heading(branch)),
            "</details>\n",
        ),
    };
    *out += &open;
    write_details(branch, out);
    branch
        .branches
        .iter()
        .for_each(|inner| write(inner, depth + 1, out));
    *out += close;
}
