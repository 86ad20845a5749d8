//! The commands of a theory file, as the outer parser gives them.
//!
//! Names are normalised (`\<alpha>` is `α`) but not resolved. Terms and types are still [`Text`].

use ustr::Ustr;

use serde::{Deserialize, Serialize};

use super::Span;

/// A name, possibly qualified (`List.map`, `tree.induct`) or a type variable (`'a`).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ident {
    pub(crate) name: Ustr,
    pub(crate) span: Span,
}

/// An unparsed term or type, without its quotes. Byte `i` of `text` is at `span.start + i`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Text {
    pub(crate) text: Box<str>,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) struct TheoryFile {
    pub(crate) name: Ident,
    pub(crate) commands: Vec<Command>,
}

#[derive(Clone, Debug)]
pub(crate) struct Command {
    pub(crate) kind: CommandKind,
    /// From the keyword to the last token, proof included.
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum CommandKind {
    /// `chapter`, `section` and so on; `level` 0 is a chapter. `text` gives no command.
    Heading {
        level: u8,
        title: String,
    },
    Definition(Definition),
    TypeDef(TypeDef),
    Datatype(Datatype),
    Function(Function),
    Inductive(Inductive),
    Instantiation(Instantiation),
    /// `instance t :: (heap) heap PROOF`, outside an instantiation.
    Instance {
        arity: Arity,
        proof: Proof,
    },
    Lemma(Lemma),
    /// `lemmas name [attributes] = facts`.
    Lemmas {
        binding: Binding,
        facts: Vec<FactRef>,
    },
    /// `declare a [x] b [y]`.
    Declare(Vec<FactRef>),
    /// `declare [[print_trace]]`.
    Options(Vec<Attribute>),
    Setup(Ml),
    Value(Text),
    /// A command that changes only names and notation: hand it to `Signature::apply`.
    Syntax(SyntaxCommand),
}

#[derive(Clone, Debug)]
pub(crate) enum SyntaxCommand {
    /// `abbreviation`; with `(input)` it is never printed.
    Abbreviation {
        constant: Option<Declaration>,
        equation: Text,
        input_only: bool,
    },
    TypeSynonym {
        head: TypeHead,
        body: Text,
    },
    /// `notation c (mixfix) and …`, or `no_notation` when `add` is false.
    Notation {
        add: bool,
        input_only: bool,
        entries: Vec<(Ident, Mixfix)>,
    },
    HideConstants {
        hiding: Hiding,
        names: Vec<Ident>,
    },
    /// `unhide_const Theory.c`: undoes `hide_const (open) c`.
    UnhideConstants(Vec<Ident>),
    /// `implicit_dictionary c d`: the leading `'a dict` arguments of these are no longer written.
    ImplicitDictionary(Vec<Ident>),
}

/// What `hide_const` takes from a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Hiding {
    All,
    /// `(open)`: the qualified name still works.
    Unqualified,
    /// `(unapplied)`: the plain name still works before an argument.
    Unapplied,
}

/// `name :: "type" (mixfix)`: a constant being introduced, or a fixed variable.
#[derive(Clone, Debug)]
pub(crate) struct Declaration {
    pub(crate) name: Ident,
    pub(crate) ty: Option<Text>,
    pub(crate) mixfix: Option<Mixfix>,
}

#[derive(Clone, Debug)]
pub(crate) struct Mixfix {
    pub(crate) kind: MixfixKind,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum MixfixKind {
    Template {
        template: String,
        arguments: Vec<u16>,
        priority: u16,
    },
    Infix {
        symbol: String,
        left: u16,
        right: u16,
        priority: u16,
    },
    Binder {
        symbol: String,
        body: u16,
        priority: u16,
    },
}

/// `name [attributes]:`, where either part may be missing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Binding {
    pub(crate) name: Option<Ident>,
    pub(crate) attributes: Vec<Attribute>,
}

/// `rewrite`, `simp del`, `print_trace = false`. Arguments are kept as words, without quotes.
#[derive(Clone, Debug)]
pub(crate) struct Attribute {
    pub(crate) name: Ident,
    pub(crate) arguments: Vec<Text>,
}

/// `name`, `name(2)`, `name(1,3-4) [attributes]`.
#[derive(Clone, Debug)]
pub(crate) struct FactRef {
    pub(crate) name: Ident,
    /// Counted from 1, with ranges spelt out. Empty means all.
    pub(crate) selection: Vec<usize>,
    pub(crate) attributes: Vec<Attribute>,
}

/// An equation or an introduction rule with its binding.
#[derive(Clone, Debug)]
pub(crate) struct Clause {
    pub(crate) binding: Binding,
    pub(crate) text: Text,
}

/// `definition c :: T where name [attributes]: "…"`. Without `c … where`, the equation names it.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub(crate) constant: Option<Declaration>,
    pub(crate) clause: Clause,
}

/// `('a, 'b::linorder) name`.
#[derive(Clone, Debug)]
pub(crate) struct TypeHead {
    pub(crate) parameters: Vec<TypeParameter>,
    pub(crate) name: Ident,
    pub(crate) mixfix: Option<Mixfix>,
}

#[derive(Clone, Debug)]
pub(crate) struct TypeParameter {
    /// With its quote: `'a`.
    pub(crate) name: Ident,
    pub(crate) sort: Vec<Ident>,
}

/// `typedef 'a t = "set" morphisms Rep Abs PROOF`.
#[derive(Clone, Debug)]
pub(crate) struct TypeDef {
    pub(crate) head: TypeHead,
    pub(crate) set: Text,
    pub(crate) morphisms: Option<(Ident, Ident)>,
    pub(crate) proof: Proof,
}

#[derive(Clone, Debug)]
pub(crate) struct Datatype {
    pub(crate) head: TypeHead,
    pub(crate) constructors: Vec<Constructor>,
    /// After `where`: the values of selectors on constructors that lack them.
    pub(crate) defaults: Vec<Text>,
    /// The datatypes after `and`, which have no `others` themselves.
    pub(crate) others: Vec<Datatype>,
}

/// `is_C: C (selector: "type") type (mixfix)`.
#[derive(Clone, Debug)]
pub(crate) struct Constructor {
    pub(crate) discriminator: Option<Ident>,
    pub(crate) name: Ident,
    pub(crate) fields: Vec<Field>,
    pub(crate) mixfix: Option<Mixfix>,
}

#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub(crate) selector: Option<Ident>,
    pub(crate) ty: Text,
}

/// The commands that define constants by recursive equations.
#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub(crate) kind: FunctionKind,
    pub(crate) constant: Declaration,
    /// The functions after `and`.
    pub(crate) others: Vec<Declaration>,
    pub(crate) equations: Vec<Clause>,
    /// Whether the first equation that matches is meant to count: not so for `function` without
    /// `(sequential)`.
    pub(crate) is_sequential: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum FunctionKind {
    /// `fun` and `primrec`.
    Fun,
    /// `function`. The proof of pattern completeness is dropped; a `termination` command that
    /// comes next is part of this one.
    Function { termination: Option<Proof> },
    /// `partial_function (heap)`.
    PartialHeap,
}

#[derive(Clone, Debug)]
pub(crate) struct Inductive {
    pub(crate) constant: Declaration,
    /// The predicates after `and`.
    pub(crate) others: Vec<Declaration>,
    /// The variables after `for`.
    pub(crate) parameters: Vec<Declaration>,
    pub(crate) rules: Vec<Clause>,
}

/// `t :: (linorder, {heap, ord}) linorder`. A sort is a list of class names.
#[derive(Clone, Debug)]
pub(crate) struct Arity {
    pub(crate) type_name: Ident,
    pub(crate) arguments: Vec<Vec<Ident>>,
    pub(crate) sort: Vec<Ident>,
}

/// `instantiation ARITY begin BODY instance PROOF REST end`.
#[derive(Clone, Debug)]
pub(crate) struct Instantiation {
    pub(crate) arity: Arity,
    pub(crate) body: Vec<Command>,
    pub(crate) proof: Proof,
    pub(crate) rest: Vec<Command>,
}

/// `lemma`, `theorem`, `corollary` or `proposition`.
#[derive(Clone, Debug)]
pub(crate) struct Lemma {
    pub(crate) binding: Binding,
    pub(crate) fixes: Vec<Declaration>,
    pub(crate) assumes: Vec<Statements>,
    /// Never empty. The groups are separated by `and`. In the short form `lemma n: "A" "B"`,
    /// the name is in `Lemma::binding`.
    pub(crate) shows: Vec<Statements>,
    pub(crate) proof: Proof,
}

#[derive(Clone, Debug)]
pub(crate) struct Statements {
    pub(crate) binding: Binding,
    pub(crate) texts: Vec<Text>,
}

#[derive(Clone, Debug)]
pub(crate) struct Proof {
    pub(crate) kind: ProofKind,
    /// The words before a script that may name facts, as in `using a b @proof … @qed`.
    pub(crate) using: Vec<FactRef>,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum ProofKind {
    /// `by auto2` or `by auto2+`.
    Auto2,
    Script(Vec<Step>),
    /// A proof in another Isabelle style.
    Foreign(Hints),
    /// `sorry`. Also stands for a proof with a syntax error, which has been reported.
    Sorry,
    Oops,
}

/// What is kept of a proof in another style.
#[derive(Clone, Debug, Default)]
pub(crate) struct Hints {
    /// The words that may name facts, in order. Ignore those that do not.
    pub(crate) facts: Vec<FactRef>,
    pub(crate) inductions: Vec<InductionHint>,
    /// The argument of `relation`.
    pub(crate) relation: Option<Text>,
}

/// `induct x y arbitrary: z rule: r`, or `cases x`, and their `_tac` forms.
#[derive(Clone, Debug)]
pub(crate) struct InductionHint {
    pub(crate) cases_only: bool,
    pub(crate) terms: Vec<Text>,
    pub(crate) arbitrary: Vec<Ident>,
    pub(crate) rule: Option<FactRef>,
}

/// One command of a script.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub(crate) kind: StepKind,
    /// The script between `@with` and `@end`, or between `@subgoal "…"` and `@endgoal`.
    pub(crate) block: Option<Vec<Step>>,
    /// Without the block.
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum StepKind {
    Have {
        as_rule: bool,
        statement: Text,
    },
    Case(Text),
    Obtain {
        variables: Vec<Declaration>,
        conditions: Vec<Text>,
    },
    /// Each text is `x = t`.
    Let(Vec<Text>),
    Contradiction,
    Unfold(Vec<Text>),
    Induct(Induction),
    Subgoal(Text),
    ApplyInductHyp(Vec<Text>),
}

/// `@induct SUBJECT for "P" arbitrary x y` and its relatives.
#[derive(Clone, Debug)]
pub(crate) struct Induction {
    pub(crate) kind: InductionKind,
    pub(crate) subject: Text,
    pub(crate) arbitrary: Vec<Ident>,
    pub(crate) statement: Option<Text>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum InductionKind {
    /// `@induct`, also written `@var_induct`.
    Structural,
    Function,
    Prop,
    CaseRule,
    Cases,
    Strong,
}

/// An expression of the `setup` language.
#[derive(Clone, Debug)]
pub(crate) struct Ml {
    pub(crate) kind: MlKind,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum MlKind {
    Name(Ustr),
    String(Text),
    Number(i64),
    List(Vec<Ml>),
    /// Never of one element.
    Tuple(Vec<Ml>),
    /// `f a b`: the head is not itself an application. `a |> f` is read as `f a`.
    Apply(Box<Ml>, Vec<Ml>),
    /// `f #> g #> h`, in the order in which they act. `g o f` is read as `f #> g`.
    Then(Vec<Ml>),
    /// `a @ b` on lists.
    Append(Vec<Ml>),
    /// `@{thm n}`.
    Theorem(FactRef),
    /// `@{thms a b}`.
    Theorems(Vec<FactRef>),
    /// `@{term "…"}`, `@{term_pat "…"}`, `@{prop "…"}`, `@{const_name c}`.
    Term(Text),
    /// `@{typ "…"}`, `@{typ_pat "…"}`, `@{type_name t}`.
    Type(Text),
}
