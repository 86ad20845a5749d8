//! The words that start a command. As in Isabelle they are reserved outside quotes, which is how
//! the parser finds the next command after a faulty one.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Theory,
    End,
    Heading(u8),
    Definition,
    Abbreviation,
    TypeSynonym,
    TypeDef,
    Datatype,
    Record,
    Fun,
    Function,
    Termination,
    PartialFunction,
    Inductive,
    Class,
    Subclass,
    /// `inductive_cases` and `inductive_simps`.
    Inversion,
    Instantiation,
    Instance,
    TypeDecl,
    Consts,
    Axiomatization,
    Locale,
    Context,
    Interpretation,
    Sublocale,
    Bundle,
    Unbundle,
    Experiment,
    QuotientType,
    LiftDefinition,
    Lemma,
    Lemmas,
    NamedTheorems,
    Declare,
    Setup,
    Value,
    Notation,
    NoNotation,
    /// `syntax`, `translations` and the other commands that change only the grammar.
    Grammar,
    HideConst,
    UnhideConst,
    QualifyConst,
    ImplicitDictionary,
    /// Diagnostics and code generation, which change neither statements nor proofs.
    Ignored,
    /// A command that runs ML code. It is skipped with a warning.
    Ml,
    /// An Isabelle command that Boxwood does not have.
    Unsupported,
}

/// Offered when a command is misspelt.
pub(super) const COMMON: &[&str] = &[
    "abbreviation",
    "class",
    "corollary",
    "datatype",
    "declare",
    "definition",
    "fun",
    "function",
    "inductive",
    "instance",
    "instantiation",
    "interpretation",
    "lemma",
    "locale",
    "partial_function",
    "primrec",
    "record",
    "section",
    "setup",
    "subsection",
    "termination",
    "text",
    "theorem",
    "type_synonym",
    "typedef",
    "value",
];

pub(super) fn command(word: &str) -> Option<Keyword> {
    Some(match word {
        "theory" => Keyword::Theory,
        "end" => Keyword::End,
        "chapter" => Keyword::Heading(0),
        "section" => Keyword::Heading(1),
        "subsection" => Keyword::Heading(2),
        "subsubsection" => Keyword::Heading(3),
        "definition" => Keyword::Definition,
        "abbreviation" => Keyword::Abbreviation,
        "type_synonym" => Keyword::TypeSynonym,
        "typedef" => Keyword::TypeDef,
        "datatype" => Keyword::Datatype,
        "record" => Keyword::Record,
        "fun" | "primrec" => Keyword::Fun,
        "function" => Keyword::Function,
        "termination" => Keyword::Termination,
        "partial_function" => Keyword::PartialFunction,
        "class" => Keyword::Class,
        "subclass" => Keyword::Subclass,
        "inductive" | "inductive_set" | "coinductive" | "coinductive_set" => Keyword::Inductive,
        "inductive_cases" | "inductive_simps" => Keyword::Inversion,
        "instantiation" => Keyword::Instantiation,
        "instance" => Keyword::Instance,
        "lemma" | "theorem" | "corollary" | "proposition" => Keyword::Lemma,
        "lemmas" => Keyword::Lemmas,
        "named_theorems" => Keyword::NamedTheorems,
        "typedecl" => Keyword::TypeDecl,
        "consts" => Keyword::Consts,
        "axiomatization" => Keyword::Axiomatization,
        "locale" => Keyword::Locale,
        "context" => Keyword::Context,
        "interpretation" | "global_interpretation" => Keyword::Interpretation,
        "sublocale" => Keyword::Sublocale,
        "bundle" => Keyword::Bundle,
        "unbundle" => Keyword::Unbundle,
        "experiment" => Keyword::Experiment,
        "quotient_type" => Keyword::QuotientType,
        "lift_definition" => Keyword::LiftDefinition,
        "declare" => Keyword::Declare,
        "setup" => Keyword::Setup,
        "value" => Keyword::Value,
        "notation" => Keyword::Notation,
        "no_notation" => Keyword::NoNotation,
        "type_notation" | "no_type_notation" | "nonterminal" | "syntax" | "no_syntax"
        | "translations" | "no_translations" | "adhoc_overloading" => Keyword::Grammar,
        "hide_const" => Keyword::HideConst,
        "unhide_const" => Keyword::UnhideConst,
        "qualify_const" => Keyword::QualifyConst,
        "implicit_dictionary" => Keyword::ImplicitDictionary,
        "thm" | "term" | "typ" | "find_theorems" | "find_consts" | "print_theorems"
        | "unused_thms" | "export_code" | "code_printing" | "code_identifier" | "hide_fact"
        | "hide_type" | "setup_lifting" => Keyword::Ignored,
        "ML"
        | "ML_file"
        | "ML_file_debug"
        | "ML_file_no_debug"
        | "ML_val"
        | "ML_command"
        | "ML_export"
        | "SML_file"
        | "SML_import"
        | "SML_export"
        | "method_setup"
        | "attribute_setup"
        | "simproc_setup"
        | "parse_translation"
        | "print_translation"
        | "typed_print_translation"
        | "parse_ast_translation"
        | "print_ast_translation" => Keyword::Ml,
        "local_setup" | "codatatype" | "primcorec" | "overloading" | "notepad"
        | "schematic_goal" => Keyword::Unsupported,
        _ => return None,
    })
}

/// Whether the quoted text after this word is only for readers.
pub(super) fn opens_prose(word: &str) -> bool {
    matches!(
        word,
        "text" | "txt" | "text_raw" | "paragraph" | "subparagraph" | "header" | "--"
    )
}
