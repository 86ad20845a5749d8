//! The forms of a generic fact at the types that have constants of their own, as `nat` has `+`.

use super::{Fact, Result, Schematic, TacticContext};
use crate::logic::{Subst, Term, Thm};

impl TacticContext<'_> {
    /// The fact at each type that has its own constants, and then the fact itself.
    pub(crate) fn variants(&self, fact: &Fact) -> Result<Vec<Fact>> {
        if fact.types().is_empty() {
            return Ok(vec![fact.clone()]);
        }
        if let Some(known) = self.memory.variants.borrow().get(&fact.theorem) {
            let alike = |variant: &Fact| Fact {
                shape: fact.shape.clone(),
                cases: fact.cases.clone(),
                ..variant.clone()
            };
            return Ok(known.iter().map(alike).collect());
        }
        let logic = self.logic;
        let statement = logic.implies_all(fact.classes(), fact.term(logic));
        let mut variants = Vec::new();
        for subst in self.context.special_instances(logic, statement) {
            if (subst.types.iter()).all(|(variable, _)| fact.types().contains(variable)) {
                variants.push(self.with_own_constants(&self.instantiated(fact, &subst)?)?);
            }
        }
        variants.push(fact.clone());
        (self.memory.variants.borrow_mut()).insert(fact.theorem, variants.clone());
        Ok(variants)
    }

    /// An instance in which all that the values bring is schematic too.
    fn instantiated(&self, fact: &Fact, subst: &Subst) -> Result<Fact> {
        let logic = self.logic;
        let image = |&term: &Term| logic.instantiate(term, subst);
        let mut schematic = Schematic {
            classes: fact.classes().iter().map(image).collect(),
            ..Schematic::default()
        };
        for variable in fact.variables() {
            logic.collect_free_vars(image(variable), &mut schematic.variables);
        }
        for &ty in fact.types() {
            let ty = logic.instantiate_type(ty, &subst.types);
            logic.collect_type_vars(ty, &mut schematic.types);
        }
        let theorem = logic.normalized(logic.inst(fact.theorem, subst))?;
        Ok((fact.derived(theorem, fact.shape.clone())).with_schematic(logic, schematic))
    }

    /// The fact, with each generic constant replaced by the one that stands in for it at its type.
    pub(crate) fn with_own_constants(&self, fact: &Fact) -> Result<Fact> {
        let (logic, signature) = (self.logic, &self.context.signature);
        let term = fact.term(logic);
        if signature.with_own_constants(logic, term) == term {
            return Ok(fact.clone());
        }
        let equation = logic.bottom_up_conv(term, &mut |part| self.own_constant_conv(part))?;
        Ok(fact.derived(logic.eq_mp(equation, fact.theorem)?, fact.shape.clone()))
    }

    /// `⊢ c dictionaries = own`, if the term is a generic constant that has a stand-in there.
    pub(crate) fn own_constant_conv(&self, term: Term) -> crate::logic::Result<Option<Thm>> {
        let logic = self.logic;
        let is_at_dictionary =
            (logic.as_app(term)).is_some_and(|(_, last)| logic.is_dictionary(last));
        let Some(constant) = logic.head_constant(term).filter(|_| is_at_dictionary) else {
            return Ok(None);
        };
        for entry in self.context.signature.specialisations(logic, constant) {
            let mut subst = Subst::default();
            if logic.match_term(entry.generic, term, &mut subst) {
                let equation = logic.cite(entry.lemma);
                let (_, arguments) = logic.strip_app(logic.sides(equation)?.0);
                let count = logic.strip_app(entry.generic).1.len();
                let general = logic.abs_all(&arguments[count..], equation)?;
                return logic.normalized(logic.inst(general, &subst)).map(Some);
            }
        }
        Ok(None)
    }
}
