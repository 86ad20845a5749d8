//! A local theory: the inside of a locale or of a `context`.
//!
//! There the parameters are constants, the fixed type variables are types, and the assumptions are
//! lemmas. So the packages and the search work as they do outside. None of these local names reaches
//! a certificate: [`LocalTheory::morphism`] turns them back into variables and hypotheses.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Locales, Specification, rewritten};
use crate::logic::{
    Images, Lemma, Logic, Morphism, Name, Result, Subst, Term, Thm, Type, TypeKind,
};

/// A parameter or a type variable of the specification.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Fixed<T> {
    pub(crate) variable: T,
    /// The constant that stands for it inside.
    pub(crate) local: T,
    /// The variable that stands for it in a derivation, where its own name might be captured.
    pub(crate) working: T,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct LocalTheory {
    /// Qualifies the local names. No source text can spell it.
    pub(crate) name: Name,
    /// Takes the place of `name` outside.
    pub(crate) qualifier: Name,
    pub(crate) locale: Option<Name>,
    pub(crate) enclosing: Option<Arc<LocalTheory>>,
    pub(crate) specification: Specification,
    pub(crate) types: Vec<Fixed<Type>>,
    /// With the dictionaries.
    pub(crate) parameters: Vec<Fixed<Term>>,
}

/// What a constant that was defined inside is outside: this one, applied to working variables.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct GlobalConstant {
    pub(crate) name: Name,
    pub(crate) arguments: Vec<Term>,
}

/// Why a local lemma holds.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Origin {
    /// It is the conjunction of the premises.
    Assumed,
    /// It is the premise with this index.
    Premise(usize),
    /// It was proved in this local theory, so its general form is a lemma outside.
    Exported(Derived),
    /// It is a lemma of an active instance.
    Instance(Derived),
}

/// A lemma `c₁ ⟶ … ⟶ cₙ ⟶ p₁ ∧ … ∧ pₖ` that some values meet the premises `pᵢ` of a specification.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Witness {
    pub(crate) lemma: Lemma,
    /// The `n`. These are class premises of the type variables in the values.
    pub(crate) conditions: usize,
}

impl Witness {
    pub(crate) fn conditions(self, logic: &Logic) -> Vec<Term> {
        let mut conditions = logic.strip_implies(self.lemma.statement).0;
        conditions.truncate(self.conditions);
        conditions
    }
}

/// An instance of a general lemma, with its leading premises discharged.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Derived {
    pub(crate) general: Lemma,
    pub(crate) values: Subst,
    /// For the outer `∀` of a specification of constants.
    pub(crate) arguments: Vec<Term>,
    pub(crate) premises: usize,
    /// It is there if `premises` is not 0.
    pub(crate) witness: Option<Witness>,
    /// The equations to rewrite it with.
    pub(crate) rewrites: Vec<Lemma>,
}

impl Derived {
    pub(crate) fn prove(&self, logic: &Logic) -> Result<Thm> {
        let instance = logic.inst(logic.cite(self.general), &self.values);
        let mut theorem = logic.spec_all(instance, &self.arguments)?;
        let Some(witness) = self.witness else {
            return self.rewrite(logic, theorem);
        };
        let conditions = witness.conditions(logic);
        let assumed: Vec<Thm> = conditions.iter().map(|&c| logic.assume(c)).collect();
        let all = logic.mp_all(logic.cite(witness.lemma), &assumed)?;
        let wanted = logic.strip_implies(logic.conclusion(theorem)).0;
        for (part, premise) in logic
            .conj_parts(all, self.premises)?
            .into_iter()
            .zip(wanted)
        {
            theorem = logic.mp(theorem, logic.convert(part, premise)?)?;
        }
        logic.discharge_all(&conditions, self.rewrite(logic, theorem)?)
    }

    fn rewrite(&self, logic: &Logic, theorem: Thm) -> Result<Thm> {
        if self.rewrites.is_empty() {
            return Ok(theorem);
        }
        let theorem = logic.normalized(theorem)?;
        let equation = rewritten(logic, &self.rewrites, logic.conclusion(theorem))?;
        equation.map_or(Ok(theorem), |equation| logic.eq_mp(equation, theorem))
    }
}

impl LocalTheory {
    /// `name` must differ from that of every other local theory of the run.
    pub(crate) fn new(
        logic: &Logic,
        [name, qualifier]: [Name; 2],
        locale: Option<Name>,
        enclosing: Option<Arc<LocalTheory>>,
        specification: Specification,
    ) -> Self {
        let depth = std::iter::successors(enclosing.as_ref(), |t| t.enclosing.as_ref()).count();
        let local_name = |own: Name| Name::new(&format!("{name}.{own}"));
        let working_name = |own: Name| Name::new(&format!("{own}°{depth}"));
        let fix_type = |variable| match logic.type_kind(variable) {
            TypeKind::Var(own) => Some(Fixed {
                variable,
                local: logic.type_app(local_name(own), &[]),
                working: logic.type_var(working_name(own)),
            }),
            _ => None,
        };
        let types = specification.types().into_iter().filter_map(fix_type);
        let types: Vec<Fixed<Type>> = types.collect();
        let local: Vec<_> = types.iter().map(|t| (t.variable, t.local)).collect();
        let working: Vec<_> = types.iter().map(|t| (t.variable, t.working)).collect();
        let fix = |variable| {
            let (own, ty) = (logic.hint(variable), logic.type_of(variable));
            Fixed {
                variable,
                local: logic.constant(local_name(own), logic.instantiate_type(ty, &local)),
                working: logic.var(working_name(own), logic.instantiate_type(ty, &working)),
            }
        };
        let parameters = specification.variables(logic).into_iter().map(fix);
        Self {
            name,
            qualifier,
            locale,
            enclosing,
            types,
            parameters: parameters.collect(),
            specification,
        }
    }

    /// The key of its elements.
    pub(crate) fn journal(&self) -> Name {
        self.locale.unwrap_or(self.name)
    }

    /// The rest of a full name that is local to this theory.
    pub(crate) fn own_part(&self, full: Name) -> Option<&'static str> {
        let rest = full.as_str().strip_prefix(self.name.as_str())?;
        rest.strip_prefix('.')
    }

    /// From the variables of the specification to the local constants.
    pub(crate) fn fixing(&self) -> Subst {
        Subst {
            types: self.types.iter().map(|t| (t.variable, t.local)).collect(),
            terms: (self.parameters.iter().map(|p| (p.variable, p.local))).collect(),
        }
    }

    /// From the variables of the specification to the working ones.
    pub(crate) fn working(&self) -> Subst {
        Subst {
            types: self.types.iter().map(|t| (t.variable, t.working)).collect(),
            terms: (self.parameters.iter().map(|p| (p.variable, p.working))).collect(),
        }
    }

    /// From the working variables to those of the specification, and from the other variables of
    /// `terms` to names that differ from those.
    pub(crate) fn naming(&self, logic: &Logic, terms: &[Term]) -> Subst {
        let plain = Subst {
            types: self.types.iter().map(|t| (t.working, t.variable)).collect(),
            terms: (self.parameters.iter().map(|p| (p.working, p.variable))).collect(),
        };
        logic.rename_apart(terms, &plain)
    }

    /// From the names that [`Self::naming`] gave back to what they stand for inside.
    pub(crate) fn restoring(&self, logic: &Logic, naming: &Subst) -> Subst {
        let to_local = Subst {
            types: self.types.iter().map(|t| (t.working, t.local)).collect(),
            terms: (self.parameters.iter().map(|p| (p.working, p.local))).collect(),
        };
        let ty = |&(old, new): &_| (new, logic.instantiate_type(old, &to_local.types));
        let term = |&(old, new): &_| (new, logic.instantiate(old, &to_local));
        Subst {
            types: naming.types.iter().map(ty).collect(),
            terms: naming.terms.iter().map(term).collect(),
        }
    }

    /// Local terms in general form.
    pub(crate) fn generalize(&self, logic: &Logic, locales: &Locales, terms: &[Term]) -> Vec<Term> {
        let mut morphism = self.morphism(logic, locales);
        let working: Vec<Term> = terms.iter().map(|&term| morphism.term(term)).collect();
        let naming = self.naming(logic, &working);
        let name = |&term: &Term| logic.instantiate(term, &naming);
        working.iter().map(name).collect()
    }

    /// A substitution whose values are local, with those in general form.
    pub(crate) fn generalize_values(
        &self,
        logic: &Logic,
        locales: &Locales,
        local: &Subst,
    ) -> Subst {
        let values: Vec<Term> = local.terms.iter().map(|&(_, value)| value).collect();
        let mut general = Subst::default();
        for (&(variable, _), value) in local
            .terms
            .iter()
            .zip(self.generalize(logic, locales, &values))
        {
            general.bind(logic, variable, value);
        }
        general
    }

    /// The premises of the specification, at `values`.
    pub(crate) fn premises(&self, logic: &Logic, values: &Subst) -> Vec<Term> {
        let premises = self.specification.premises(logic).into_iter();
        premises.map(|p| logic.instantiate(p, values)).collect()
    }

    /// The local lemma that the premises hold, if there are any.
    pub(crate) fn assumed(&self, logic: &Logic) -> Option<Witness> {
        let premises = self.premises(logic, &self.fixing());
        let lemma = Lemma {
            name: Name::new(&format!("{}.°premises", self.name)),
            statement: logic.conj_all(&premises),
        };
        (!premises.is_empty()).then_some(Witness {
            lemma,
            conditions: 0,
        })
    }

    /// Replaces all that is local by what it means outside, with working variables for the parameters.
    pub(crate) fn morphism<'a>(
        &'a self,
        logic: &'a Logic,
        locales: &'a Locales,
    ) -> Morphism<'a, impl Images + 'a> {
        let images = Outside {
            logic,
            locales,
            local: self,
        };
        Morphism::new(logic, images)
    }
}

struct Outside<'a> {
    logic: &'a Logic,
    locales: &'a Locales,
    local: &'a LocalTheory,
}

impl Outside<'_> {
    fn origin(&self, lemma: Name) -> Option<&Origin> {
        self.local.own_part(lemma)?;
        self.locales.origins.latest(self.logic, lemma)
    }
}

impl Images for Outside<'_> {
    fn ty(&self, constant: Type) -> Option<Type> {
        let fixed = self.local.types.iter().find(|t| t.local == constant)?;
        Some(fixed.working)
    }

    fn constant(&self, name: Name, ty: Type) -> Option<Term> {
        let logic = self.logic;
        self.local.own_part(name)?;
        let mut parameters = self.local.parameters.iter();
        if let Some(fixed) = parameters.find(|p| logic.head_constant(p.local) == Some(name)) {
            return Some(fixed.working);
        }
        let GlobalConstant { name, arguments } = self.locales.constants.latest(logic, name)?;
        let types: Vec<Type> = arguments.iter().map(|&v| logic.type_of(v)).collect();
        Some(logic.apps(logic.constant(*name, logic.funs(&types, ty)), arguments))
    }

    fn lemma(&self, name: Name) -> Result<Option<Thm>> {
        let logic = self.logic;
        let assumed = || -> Vec<Thm> {
            let premises = self.local.premises(logic, &self.local.fixing());
            premises.into_iter().map(|p| logic.assume(p)).collect()
        };
        let derive = |origin: &Origin| match origin {
            Origin::Exported(derived) | Origin::Instance(derived) => derived.prove(logic),
            Origin::Assumed => logic.conj_intro_all(&assumed()),
            Origin::Premise(index) => Ok(assumed()[*index]),
        };
        self.origin(name).map(derive).transpose()
    }

    fn label(&self, text: Name) -> Option<Name> {
        Some(match self.origin(text)? {
            Origin::Exported(derived) | Origin::Instance(derived) => derived.general.name,
            Origin::Assumed | Origin::Premise(_) => self.local.qualifier,
        })
    }
}
