//! Replaces type constants and term constants throughout terms and derivations.
//!
//! The kernel's rules hold of any types and terms, so a derivation stays valid if nothing in it
//! instantiates or binds a variable of the replacements, and its citations are mended.

use rustc_hash::{FxHashMap, FxHashSet};

use super::theorem::Instantiation;
use crate::logic::{
    Inference, KernelRule, Label, Logic, Name, Result, Term, TermKind, Thm, Type, TypeKind,
};

/// What a [`Morphism`] replaces. Each method gives `None` for what stays as it is.
pub(crate) trait Images {
    /// For a type operator that has no arguments.
    fn ty(&self, constant: Type) -> Option<Type>;

    /// A closed term of type `ty`, which is the image of the constant's type.
    fn constant(&self, name: Name, ty: Type) -> Option<Term>;

    /// A derivation whose image proves that of the lemma, up to normal form.
    fn lemma(&self, name: Name) -> Result<Option<Thm>>;

    /// The text for a label that names a lemma.
    fn label(&self, text: Name) -> Option<Name>;
}

pub(crate) struct Morphism<'a, I> {
    logic: &'a Logic,
    images: I,
    types: FxHashMap<Type, Type>,
    terms: FxHashMap<Term, Term>,
    theorems: FxHashMap<Thm, Thm>,
}

impl<'a, I: Images> Morphism<'a, I> {
    pub(crate) fn new(logic: &'a Logic, images: I) -> Self {
        Self {
            logic,
            images,
            types: FxHashMap::default(),
            terms: FxHashMap::default(),
            theorems: FxHashMap::default(),
        }
    }

    pub(crate) fn ty(&mut self, ty: Type) -> Type {
        if let Some(&image) = self.types.get(&ty) {
            return image;
        }
        let logic = self.logic;
        let image = match (logic.type_kind(ty), logic.type_parts(ty)) {
            (TypeKind::Fun(domain, range), _) => logic.fun(self.ty(domain), self.ty(range)),
            (_, None) => ty,
            (_, Some((_, arguments))) if arguments.is_empty() => self.images.ty(ty).unwrap_or(ty),
            (_, Some((operator, arguments))) => {
                let arguments: Vec<Type> = arguments.iter().map(|&part| self.ty(part)).collect();
                logic.type_app(operator, &arguments)
            }
        };
        self.types.insert(ty, image);
        image
    }

    pub(crate) fn term(&mut self, term: Term) -> Term {
        if let Some(&image) = self.terms.get(&term) {
            return image;
        }
        let logic = self.logic;
        let image = match logic.kind(term) {
            TermKind::Bound(index, ty) => logic.bound(index, self.ty(ty)),
            TermKind::Var(name, ty) => {
                let variable = logic.var(name, self.ty(ty));
                if logic.hint(term) != name {
                    logic.suggest_hint(variable, logic.hint(term));
                }
                variable
            }
            TermKind::Const(name, ty) => {
                let ty = self.ty(ty);
                let image = self.images.constant(name, ty);
                image.unwrap_or_else(|| logic.constant(name, ty))
            }
            TermKind::App(function, argument) => {
                logic.app(self.term(function), self.term(argument))
            }
            TermKind::Abs(ty, body) => logic.binder(logic.hint(term), self.ty(ty), self.term(body)),
        };
        self.terms.insert(term, image);
        image
    }

    /// The same derivation, of the images of the conclusion and the hypotheses.
    pub(crate) fn theorem(&mut self, theorem: Thm) -> Result<Thm> {
        for ancestor in self.unmapped_ancestors(theorem) {
            // Mending a citation may have mapped it since.
            if !self.theorems.contains_key(&ancestor) {
                let image = self.inference(ancestor)?;
                self.theorems.insert(ancestor, image);
            }
        }
        Ok(self.theorems[&theorem])
    }

    /// The theorem and those behind it, each after its premises.
    fn unmapped_ancestors(&self, theorem: Thm) -> Vec<Thm> {
        let inferences = self.logic.inferences();
        let (mut found, mut pending) = (FxHashSet::default(), vec![theorem]);
        while let Some(next) = pending.pop() {
            if !self.theorems.contains_key(&next) && found.insert(next) {
                pending.extend(inferences[next.index()].rule.premises().iter().flatten());
            }
        }
        let mut found: Vec<Thm> = found.into_iter().collect();
        found.sort_unstable_by_key(|theorem| theorem.index());
        found
    }

    /// The image of a theorem whose premises have theirs.
    fn inference(&mut self, theorem: Thm) -> Result<Thm> {
        let inference = self.logic.inferences()[theorem.index()].clone();
        let conclusion = self.term(inference.conclusion);
        let of = |premise: Thm| self.theorems[&premise];
        let rule = match inference.rule {
            KernelRule::Sym(a) => KernelRule::Sym(of(a)),
            KernelRule::Trans(a, b) => KernelRule::Trans(of(a), of(b)),
            KernelRule::Cong(a, b) => KernelRule::Cong(of(a), of(b)),
            KernelRule::EqMp(a, b) => KernelRule::EqMp(of(a), of(b)),
            KernelRule::DeductAntisym(a, b) => KernelRule::DeductAntisym(of(a), of(b)),
            KernelRule::Cut(a, b) => KernelRule::Cut(of(a), of(b)),
            KernelRule::Refl(term) => KernelRule::Refl(self.term(term)),
            KernelRule::Beta(term) => KernelRule::Beta(self.term(term)),
            KernelRule::Assume(term) => KernelRule::Assume(self.term(term)),
            KernelRule::Abs(variable, a) => KernelRule::Abs(self.term(variable), self.theorems[&a]),
            KernelRule::Instantiate(a, values) => {
                KernelRule::Instantiate(of(a), Box::new(self.instantiation(&values)))
            }
            KernelRule::Lemma(name) => {
                return match self.images.lemma(name)? {
                    Some(derived) => self.logic.convert(self.theorem(derived)?, conclusion),
                    None => Ok(theorem),
                };
            }
        };
        let label = inference.label.map(|label| Label {
            text: self.images.label(label.text).unwrap_or(label.text),
            ..label
        });
        Ok(self.logic.record(Inference {
            conclusion,
            rule,
            label,
        }))
    }

    fn instantiation(&mut self, values: &Instantiation) -> Instantiation {
        let types = values.types.iter();
        let types = types.map(|&(v, ty)| (v, self.ty(ty))).collect();
        let terms = values.terms.iter();
        let terms = terms.map(|&(v, t)| (self.term(v), self.term(t))).collect();
        Instantiation { types, terms }
    }
}
