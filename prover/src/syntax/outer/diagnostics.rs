//! Takes out the commands that only inspect a theory, test a goal, or set up code and documents.
//!
//! They may stand inside proofs too. Their words are not reserved: one counts as a command only
//! where no name could stand.

use super::keywords::{self, Keyword};
use super::lexer::{Kind, Token};

/// These look at a goal, and may follow its statement on the same line.
const GOAL_TOOLS: &[&str] = &[
    "nitpick",
    "nunchaku",
    "quickcheck",
    "refute",
    "sledgehammer",
    "solve_direct",
    "try",
    "try0",
];

/// These end where the next command of a theory or of a proof starts.
const DIAGNOSTICS: &[&str] = &[
    "class_deps",
    "code_deps",
    "code_thms",
    "find_consts",
    "find_theorems",
    "find_unused_assms",
    "full_prf",
    "locale_deps",
    "nitpick_params",
    "prf",
    "prop",
    "quickcheck_generator",
    "quickcheck_params",
    "refute_params",
    "sledgehammer_params",
    "smt_status",
    "term",
    "thm",
    "thm_deps",
    "thy_deps",
    "typ",
    "unused_thms",
    "values",
    "welcome",
];

/// Likewise these, after `print_`.
#[rustfmt::skip]
const PRINTED: &[&str] = &[
    "ML_antiquotations", "abbrevs", "antiquotations", "attributes", "bnfs", "bundles", "case_translations",
    "cases", "claset", "classes", "codeproc", "codesetup", "coercions", "commands", "context",
    "definitions", "defn_rules", "dependencies", "facts", "induct_rules", "inductives", "interps",
    "locale", "locales", "methods", "options", "orders", "quot_maps", "quotconsts", "quotients",
    "record", "rules", "simpset", "state", "statement", "syntax", "term_bindings", "theorems",
    "theory", "trans_rules",
];

/// These end, with any proof that they have, where the next command of the theory starts.
const SETUPS: &[&str] = &[
    "code_datatype",
    "code_monad",
    "code_pred",
    "code_reflect",
    "code_reserved",
    "datatype_compat",
    "external_file",
    "functor",
    "hide_class",
    "lifting_forget",
    "lifting_update",
];

/// A `setup` that starts with one of these is about Isabelle's code, documents or testers.
const TOOL_STRUCTURES: &[&str] = &["Code.", "Code_", "Nitpick_", "Term_Style.", "Thy_Output."];

/// Commands that are not supported. At the very start of a line one of these words ends the proof before it.
#[rustfmt::skip]
const UNSUPPORTED: &[&str] = &[
    "alias", "ax_specification", "bnf", "bnf_axiomatization", "case_of_simps", "copy_bnf", "corec",
    "corecursive", "datatype_record", "declaration", "default_sort", "defs", "derive",
    "free_constructors", "lift_bnf", "method", "no_adhoc_overloading",
    "nominal_datatype", "old_rep_datatype", "oracle", "parametric_constant", "quotient_definition",
    "recdef", "simps_of_case", "syntax_declaration", "type_alias",
];

/// The words that go on with a proof, or that start a command and are not reserved.
#[rustfmt::skip]
const PROOF_WORDS: &[&str] = &[
    ".", "..", "also", "apply", "apply_end", "assume", "back", "by", "case", "consider", "def",
    "defer", "define", "done", "finally", "fix", "from", "guess", "have", "hence", "including",
    "interpret", "let", "moreover", "next", "note", "obtain", "oops", "prefer", "presume", "proof",
    "qed", "show", "sorry", "subgoal", "supply", "then", "thus", "ultimately", "unfolding", "using",
    "with", "write", "{", "}",
];

/// Words after which a name is due.
#[rustfmt::skip]
const BEFORE_NAMES: &[&str] = &[
    "(", "+", ",", ":", "::", "=", "[", "|", "and", "arbitrary", "assumes", "fixes", "for", "from",
    "imports", "in", "shows", "unfolding", "using", "where", "with",
];

/// Words that follow a name which is being introduced.
const AFTER_NAMES: &[&str] = &[":", "::", "=", "|", "where"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Extent {
    Tokens(usize),
    Diagnostic,
    WithProof,
    /// `notepad begin … end`.
    Block,
}

struct Tokens<'a, 'b> {
    text: &'a str,
    /// Ends with `Kind::End`.
    tokens: &'b [Token<'a>],
}

pub(super) fn without_diagnostics<'a>(text: &'a str, tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let (all, mut kept, mut at) = (Tokens { text, tokens }, Vec::new(), 0);
    let last_end = (tokens.iter()).rposition(|token| token.kind == Kind::Command(Keyword::End));
    while at < tokens.len() {
        // Headings may follow the theory's `end`.
        let is_heading = matches!(tokens[at].kind, Kind::Command(Keyword::Heading(_)));
        if all.is_tag(at)
            || (is_heading && last_end.is_some_and(|end| at > end) && at + 2 < tokens.len())
        {
            at += 2;
        } else if let Some(extent) = all.extent(at) {
            at = all.end(at, extent);
        } else {
            let kind = all.kind(at);
            kept.push(Token { kind, ..tokens[at] });
            at += 1;
        }
    }
    kept
}

impl Tokens<'_, '_> {
    fn is(&self, at: usize, words: &[&str]) -> bool {
        let token = self.tokens.get(at);
        token.is_some_and(|token| token.kind != Kind::Quoted && words.contains(&token.text))
    }

    fn kind(&self, at: usize) -> Kind {
        let token = self.tokens[at];
        let is_unsupported = token.kind == Kind::Word
            && self.text[..token.span.start as usize].ends_with('\n')
            && self.is(at, UNSUPPORTED)
            && self.is_command(at);
        match is_unsupported {
            true => Kind::Command(Keyword::Unsupported),
            false => token.kind,
        }
    }

    /// `%invisible` after a command's word, which is for documents.
    fn is_tag(&self, at: usize) -> bool {
        let is_name = |token: &Token| matches!(token.kind, Kind::Word | Kind::Quoted);
        self.is(at, &["%"]) && self.tokens.get(at + 1).is_some_and(is_name)
    }

    fn starts_line(&self, at: usize) -> bool {
        let before = self.text[..self.tokens[at].span.start as usize].trim_end_matches([' ', '\t']);
        before.is_empty() || before.ends_with(['\n', '\r']) || before.ends_with("*)")
    }

    /// How far the command that starts here reaches, if it is one to take out.
    fn extent(&self, at: usize) -> Option<Extent> {
        let token = self.tokens[at];
        let extent = match token.text {
            _ if !matches!(token.kind, Kind::Word | Kind::Command(_)) => return None,
            "notepad" => return self.is(at + 1, &["begin", "%"]).then_some(Extent::Block),
            // The end of the block finds these words in the text, and hides the names.
            "private" | "qualified" => {
                let is_modifier = matches!(self.tokens[at + 1].kind, Kind::Command(_));
                return (is_modifier && self.starts_line(at)).then_some(Extent::Tokens(1));
            }
            word if keywords::opens_prose(word) && self.is(at + 1, &["(", "%"]) => {
                let length = if self.is_tag(at + 1) { 3 } else { 5 };
                let is_quoted = |token: &Token| token.kind == Kind::Quoted;
                let is_prose = self.tokens.get(at + length).is_some_and(is_quoted)
                    && (self.is_tag(at + 1) || self.is(at + 2, &["in"]));
                return is_prose.then_some(Extent::Tokens(length + 1));
            }
            "setup" => {
                let text = self.tokens[at + 1].text.trim_start();
                let is_for_tools = TOOL_STRUCTURES.iter().any(|name| text.starts_with(name));
                return is_for_tools.then_some(Extent::Tokens(2));
            }
            word if SETUPS.contains(&word) => Extent::WithProof,
            word if GOAL_TOOLS.contains(&word) || DIAGNOSTICS.contains(&word) => Extent::Diagnostic,
            word if word
                .strip_prefix("print_")
                .is_some_and(|what| PRINTED.contains(&what)) =>
            {
                Extent::Diagnostic
            }
            _ => return None,
        };
        (token.kind != Kind::Word || self.is_command(at)).then_some(extent)
    }

    fn is_command(&self, at: usize) -> bool {
        let Some(before) = at.checked_sub(1) else {
            return false;
        };
        let wants_name = match self.tokens[before].kind {
            Kind::Command(keyword) => !matches!(keyword, Keyword::End | Keyword::Ignored),
            Kind::ScriptWord => !self.is(before, &["@qed"]),
            _ => self.is(before, BEFORE_NAMES),
        };
        let follows_goal = self.is(at, GOAL_TOOLS) && !self.is(at, &["try"]);
        let follows_block = self.is(before, &["begin", "end"]);
        !wants_name
            && !self.is(at + 1, AFTER_NAMES)
            && (self.starts_line(at) || follows_goal || follows_block)
    }

    /// The first token after the command that starts at `start`.
    fn end(&self, start: usize, extent: Extent) -> usize {
        let mut depth = 0_usize;
        for (at, token) in self.tokens.iter().enumerate().skip(start + 1) {
            let is_command = matches!(self.kind(at), Kind::Command(_) | Kind::ScriptWord);
            let is_over = match extent {
                _ if matches!(token.kind, Kind::End | Kind::Fault(_)) => true,
                Extent::Tokens(count) => at == start + count,
                Extent::Block if self.is(at, &["end"]) => return at + 1,
                Extent::Block => false,
                Extent::WithProof => self
                    .extent(at)
                    .map_or(is_command, |next| next == Extent::Block),
                Extent::Diagnostic => {
                    is_command
                        || self.extent(at).is_some()
                        || (depth == 0 && self.is(at, PROOF_WORDS))
                }
            };
            if is_over {
                return at;
            }
            depth += usize::from(self.is(at, &["(", "["]));
            depth = depth.saturating_sub(usize::from(self.is(at, &[")", "]"])));
        }
        self.tokens.len()
    }
}
