//! Derives a certificate's axiom from the statement that OpenTheory tools know as standard.
//!
//! The checker accepts any term with the right normal form. The article asserts the standard term,
//! proves that both equal that normal form, and so passes from one to the other.

use super::export::ExportError;
use super::writer::{Entry, Key, Writer};
use boxwood_check::kernel::{
    Axiom, Kernel, Name, RuleError, Term, TermNode, Theorem, Type, TypeNode,
};
use rustc_hash::{FxHashMap, FxHashSet};

type Result<T> = std::result::Result<T, ExportError>;

/// The theorem that defines each constant, and its key.
pub(super) type Definitions = FxHashMap<Name, (Theorem, Key)>;

/// The standard statements in prefix form, where `@` is application. In them a connective is its
/// defining λ-term, applied to its arguments and not reduced.
fn standard_text(axiom: Axiom) -> &'static str {
    match axiom {
        Axiom::Extensionality => "∀ f = λ x @ f x f",
        Axiom::Choice => "∀ f ∀ x ⟶ @ f x @ f @ select f",
        Axiom::Infinity => "∃ f ∧ ∀ x ∀ y ⟶ = @ f x @ f y = x y ¬ ∀ y ∃ x = y @ f x",
    }
}

/// The defining term of a connective. A quantifier's predicate is `P`, over the variable `v`.
fn connective_text(word: &str) -> Option<&'static str> {
    Some(match word {
        "⊤" => "= λ p p λ p p",
        "∀" => "λ P = P λ v ⊤",
        "∧" => "λ p λ q = λ g @ @ g p q λ g @ @ g ⊤ ⊤",
        "⟶" => "λ p λ q = ∧ p q p",
        "∃" => "λ P ∀ q ⟶ ∀ v ⟶ @ P v q q",
        "¬" => "λ p ⟶ p ∀ q q",
        _ => return None,
    })
}

/// Builds the first term of `words`, where `f` has the type `range` and `v` has the type `bound`.
fn build(
    kernel: &mut Kernel,
    words: &mut std::str::SplitWhitespace,
    range: Type,
    bound: Type,
) -> std::result::Result<Term, RuleError> {
    let word = words.next().expect("the statements are complete");
    let arity = match word {
        "@" | "=" | "λ" | "∀" | "∃" | "∧" | "⟶" => 2,
        "¬" => 1,
        _ => 0,
    };
    let mut parts = Vec::new();
    for _ in 0..arity {
        parts.push(build(kernel, words, range, bound)?);
    }
    if let Some(text) = connective_text(word) {
        let mut bound = bound;
        if let "∀" | "∃" = word {
            bound = kernel.type_of(parts[0]);
            parts = vec![kernel.lambda(parts[0], parts[1])?];
        }
        let body = build(kernel, &mut text.split_whitespace(), range, bound)?;
        return parts.into_iter().try_fold(body, |f, x| kernel.apply(f, x));
    }
    let (element, _) = kernel.as_function(range)?;
    let ty = match word {
        "@" => return kernel.apply(parts[0], parts[1]),
        "=" => return kernel.equation(parts[0], parts[1]),
        "λ" => return kernel.lambda(parts[0], parts[1]),
        "select" => {
            let ty = kernel.function(range, element)?;
            return kernel.term(TermNode::Const(Name::SELECT, ty));
        }
        "f" => range,
        "x" | "y" => element,
        "v" => bound,
        "P" => kernel.function(bound, Type::BOOL)?,
        "g" => {
            let unary = kernel.function(Type::BOOL, Type::BOOL)?;
            kernel.function(Type::BOOL, unary)?
        }
        _ => Type::BOOL,
    };
    kernel.variable(word, ty)
}

/// The standard statement of an axiom, and the type that its outermost quantifier ranges over.
fn standard(kernel: &mut Kernel, axiom: Axiom) -> std::result::Result<(Term, Type), RuleError> {
    let (a, b) = (kernel.name("A")?, kernel.name("B")?);
    let (a, b) = (kernel.type_variable(a)?, kernel.type_variable(b)?);
    let ind = kernel.operator(Name::IND, &[])?;
    let range = match axiom {
        Axiom::Extensionality => kernel.function(a, b)?,
        Axiom::Choice => kernel.function(a, Type::BOOL)?,
        Axiom::Infinity => kernel.function(ind, ind)?,
    };
    let words = &mut standard_text(axiom).split_whitespace();
    Ok((build(kernel, words, range, Type::BOOL)?, range))
}

/// Writes a proof of `statement`, which the checker has accepted as an axiom.
pub(super) fn derive(
    writer: &mut Writer,
    definitions: &Definitions,
    statement: Term,
) -> Result<Key> {
    let mut lookup = |_: &mut Kernel, name| Some(definitions.get(&name)?.0.clone());
    let (axiom, _) = writer.kernel.axiom(statement, &mut lookup)?;
    let (standard, range) = standard(&mut writer.kernel, axiom)?;
    let asserted = writer.sequent(None, &[], standard)?;
    let mut normaliser = Normaliser {
        writer,
        definitions,
        done: FxHashMap::default(),
        fresh: 0,
    };
    let (_, from_standard) = normaliser.normalise(standard)?;
    let (normal, from_statement) = normaliser.normalise(statement)?;
    let mut proved = writer.rule([from_standard, asserted], "eqMp")?;
    if axiom != Axiom::Infinity {
        let (left, _) = writer.kernel.as_equation(normal)?;
        let (instance, _) = writer.kernel.as_function(writer.kernel.type_of(left))?;
        proved = writer.subst(&matching(&writer.kernel, range, instance), &[], proved)?;
    }
    let to_statement = writer.rule([from_statement], "sym")?;
    writer.rule([to_statement, proved], "eqMp")
}

/// The substitution that takes a type to one of its instances.
fn matching(kernel: &Kernel, general: Type, instance: Type) -> Vec<(Name, Type)> {
    let (mut images, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending = vec![(general, instance)];
    while let Some((general, instance)) = pending.pop() {
        match (kernel.type_node(general), kernel.type_node(instance)) {
            _ if !seen.insert(general) => {}
            (TypeNode::Var(name), _) => images.push((*name, instance)),
            (TypeNode::Op(_, xs), TypeNode::Op(_, ys)) => {
                pending.extend(xs.iter().copied().zip(ys.iter().copied()))
            }
            (TypeNode::Op(..), TypeNode::Var(_)) => {}
        }
    }
    images
}

struct Normaliser<'a> {
    writer: &'a mut Writer,
    definitions: &'a Definitions,
    done: FxHashMap<Term, (Term, Key)>,
    fresh: usize,
}

impl Normaliser<'_> {
    /// The normal form of a term, and a proof that they are equal.
    fn normalise(&mut self, term: Term) -> Result<(Term, Key)> {
        if let Some(&known) = self.done.get(&term) {
            return Ok(known);
        }
        let result = match self.writer.kernel.node(term) {
            TermNode::Const(name, ty) if name != Name::EQUALS && name != Name::SELECT => {
                let (theorem, key) = &self.definitions[&name];
                let kernel = &mut self.writer.kernel;
                let (constant, _) = kernel.as_equation(theorem.conclusion())?;
                let types = matching(kernel, kernel.type_of(constant), ty);
                let instance = kernel.inst(&types, &[], theorem)?;
                let (_, body) = kernel.as_equation(instance.conclusion())?;
                let unfolded = self.writer.subst(&types, &[], *key)?;
                self.then_normalise(unfolded, body)?
            }
            TermNode::App(f, x) => {
                let ((f, functions), (x, arguments)) = (self.normalise(f)?, self.normalise(x)?);
                let applied = self.writer.kernel.apply(f, x)?;
                let parts = self.writer.rule([functions, arguments], "appThm")?;
                if let TermNode::Abs(..) = self.writer.kernel.node(f) {
                    let (redex, contracted) = (self.writer.term(applied)?, self.writer.open(f, x)?);
                    let beta = self.writer.rule([redex], "betaConv")?;
                    let so_far = self.writer.rule([parts, beta], "trans")?;
                    self.then_normalise(so_far, contracted)?
                } else {
                    (applied, parts)
                }
            }
            TermNode::Abs(ty, _) => {
                self.fresh += 1;
                let variable = self
                    .writer
                    .kernel
                    .variable(&format!("v{}", self.fresh), ty)?;
                let body = self.writer.open(term, variable)?;
                let (body, bodies) = self.normalise(body)?;
                let binder = self.writer.object(Entry::Variable(variable))?;
                let proof = self.writer.rule([binder, bodies], "absThm")?;
                (self.writer.kernel.lambda(variable, body)?, proof)
            }
            _ => self.refl(term)?,
        };
        let normal = self.refl(result.0)?;
        self.done.extend([(term, result), (result.0, normal)]);
        Ok(result)
    }

    fn refl(&mut self, term: Term) -> Result<(Term, Key)> {
        let key = self.writer.term(term)?;
        Ok((term, self.writer.rule([key], "refl")?))
    }

    /// Extends a proof of `… = term` to the normal form of `term`.
    fn then_normalise(&mut self, so_far: Key, term: Term) -> Result<(Term, Key)> {
        let (normal, rest) = self.normalise(term)?;
        Ok((normal, self.writer.rule([so_far, rest], "trans")?))
    }
}
