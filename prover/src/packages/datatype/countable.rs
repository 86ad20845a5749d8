//! The class `heap` of countable types. A datatype is in it when its fields are.
//!
//! A value is numbered by some binary digits for its constructor, and above them the paired numbers
//! of its fields.

use std::ops::Range;
use std::sync::Arc;

use super::family::{Case, Induction, Variant};
use super::registry::{Datatypes, Group, applied, rewrite};
use crate::logic::{ConstName, Lemma, LemmaName, Logic, Name, Result, Subst, Term, Thm, Type};
use crate::packages::Tactic;
use crate::signature::{Class, Instance, Sort};
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// `heap TYPE(ty)`.
fn is_heap(l: &Logic, ty: Type) -> Term {
    let marker = l.fun(ty, Type::BOOL);
    l.app(
        l.constant(ConstName::HeapClass, l.fun(marker, Type::BOOL)),
        l.constant(ConstName::TypeWitness, marker),
    )
}

/// The `ty` of `heap TYPE(ty)`.
fn subject_of(l: &Logic, formula: Term) -> Option<Type> {
    let [marker] = l.as_call(ConstName::HeapClass.name(), formula)?;
    Some(l.as_fun(l.type_of(marker))?.0)
}

impl Datatypes {
    /// The instance lemma for `ty`, the values of its type variables, and the types it asks about.
    fn heap_rule(&self, l: &Logic, ty: Type) -> Option<(Lemma, Subst, Vec<Type>)> {
        let lemma = *self.countable.latest(l, l.type_operator(ty)?)?;
        let ((premises, conclusion), mut subst) =
            (l.strip_implies(lemma.statement), Subst::default());
        l.match_type(subject_of(l, conclusion)?, ty, &mut subst);
        let parts = premises
            .iter()
            .filter_map(|&p| Some(l.instantiate_type(subject_of(l, p)?, &subst.types)))
            .collect();
        Some((lemma, subst, parts))
    }

    /// Adds the type variables that must be `heap` for `ty` to be, or gives a part that never is.
    fn heap_needs(&self, l: &Logic, ty: Type, needs: &mut Vec<Type>) -> Result<(), Type> {
        if l.type_parts(ty).is_none() {
            needs.push(ty);
            return Ok(());
        }
        let (_, _, parts) = self.heap_rule(l, ty).ok_or(ty)?;
        parts
            .into_iter()
            .try_for_each(|part| self.heap_needs(l, part, needs))
    }

    /// `heap TYPE(ty)`, under hypotheses about its type variables.
    fn heap_theorem(&self, l: &Logic, ty: Type) -> Result<Thm> {
        let Some((lemma, subst, parts)) = self.heap_rule(l, ty) else {
            return Ok(l.assume(is_heap(l, ty)));
        };
        parts
            .into_iter()
            .try_fold(l.inst(l.cite(lemma), &subst), |rule, part| {
                l.mp(rule, self.heap_theorem(l, part)?)
            })
    }
}

/// The proof that the types of a group are countable.
struct Numbering<'a> {
    l: &'a Logic,
    datatypes: &'a Datatypes,
    group: &'a Group,
}

impl Numbering<'_> {
    /// The digits of a constructor, lowest first: its path in a balanced tree.
    fn digits(&self, variant: Variant) -> Vec<usize> {
        let count = self.group.family.shapes[variant.ty].constructors.len();
        let (mut range, mut digits) = (0..count, Vec::new());
        while range.len() > 1 {
            let halves = Self::halves(range);
            let digit = usize::from(halves[1].contains(&variant.index));
            digits.push(digit);
            range = halves[digit].clone();
        }
        digits
    }

    fn halves(range: Range<usize>) -> [Range<usize>; 2] {
        let middle = range.start.midpoint(range.end);
        [range.start..middle, middle..range.end]
    }

    /// The numbers of the fields, paired. `recursive` numbers those of the group's own types.
    fn payload(
        &self,
        fields: &[Term],
        mut recursive: impl FnMut(usize, Term) -> Term,
    ) -> Result<Term> {
        let l = self.l;
        let number = |&field: &Term| match self.group.family.position(l.type_of(field)) {
            Some(ty) => Ok(recursive(ty, field)),
            None => l.call(ConstName::ToNat, &[field]),
        };
        let mut numbers = fields.iter().map(number).collect::<Result<Vec<_>>>()?;
        let last = numbers
            .pop()
            .unwrap_or_else(|| l.constant(ConstName::Zero, l.nat()));
        numbers.into_iter().try_rfold(last, |rest, number| {
            l.call(ConstName::PairNat, &[number, rest])
        })
    }

    /// For each type, the function that numbers its values.
    fn functions(&self) -> Result<Vec<Term>> {
        let (l, family, mut branches) = (self.l, &self.group.family, Vec::new());
        for variant in family.variants() {
            let (fields, mut results) = (family.fresh_fields(l, variant), Vec::new());
            let payload = self.payload(&fields, |_, _| {
                results.push(l.fresh("r", l.nat()));
                results[results.len() - 1]
            })?;
            let number = (self.digits(variant).into_iter()).try_rfold(payload, |high, digit| {
                l.call([ConstName::Bit0, ConstName::Bit1][digit], &[high])
            })?;
            branches.push(l.normalize(l.lambdas(&fields, l.lambdas(&results, number))));
        }
        let types = std::iter::zip(&self.group.recursors, &family.shapes);
        Ok(types
            .map(|(recursor, shape)| applied(l, recursor.term, &branches, shape.ty))
            .collect())
    }

    /// A relation between a number and a value, which follows the digits of the number to the leaf of
    /// a constructor. Going through it saves comparing each constructor with each other.
    fn tree(&self, leaves: &[Term], range: Range<usize>) -> Result<Term> {
        if range.len() == 1 {
            return Ok(leaves[range.start]);
        }
        let [low, high] = Self::halves(range).map(|half| self.tree(leaves, half));
        self.l.call(ConstName::OnBits, &[low?, high?])
    }

    /// `⊢ tree (function value) y = leaf payload y`, for the value of a case.
    fn descend(&self, tree: Term, function: Term, case: &Case, y: Term) -> Result<Thm> {
        let l = self.l;
        let number = rewrite(
            l,
            l.cite(self.group.recursors[case.variant.ty].equations[case.variant.index]),
            l.app(function, case.value),
        )?;
        let start = l.normalized(l.cong_fun(l.cong_arg(tree, number)?, y)?)?;
        self.digits(case.variant)
            .into_iter()
            .try_fold(start, |equation, digit| {
                let law = l.lemma([LemmaName::OnBitsBit0, LemmaName::OnBitsBit1][digit])?;
                l.trans(equation, rewrite(l, law, l.sides(equation)?.1)?)
            })
    }

    /// From the equality of two payloads, derives that of each pair of fields. `hypotheses` say that
    /// the recursive fields on the right are known by their numbers.
    fn compare(&self, mut payloads: Thm, left: &[Term], hypotheses: &[Term]) -> Result<Vec<Thm>> {
        let (l, mut hypotheses, mut equations) = (self.l, hypotheses.iter(), Vec::new());
        for (place, &field) in left.iter().enumerate() {
            let mut numbers = payloads;
            if place + 1 < left.len() {
                let both = l.apply(l.lemma(LemmaName::PairNatInject)?, &[payloads])?;
                (numbers, payloads) = (l.conj_left(both)?, l.conj_right(both)?);
            }
            let ty = l.type_of(field);
            equations.push(
                match self
                    .group
                    .family
                    .position(ty)
                    .and_then(|_| hypotheses.next())
                {
                    Some(&hypothesis) => l.mp(l.spec(l.assume(hypothesis), field)?, numbers)?,
                    None => l.apply(
                        l.lemma(LemmaName::ToNatInject)?,
                        &[self.datatypes.heap_theorem(l, ty)?, numbers],
                    )?,
                },
            );
        }
        Ok(equations)
    }

    /// `⊢ ∀x y. function y = function x ⟶ y = x`, for each type's function.
    fn injectivity(&self, functions: &[Term]) -> Result<Vec<Thm>> {
        let (l, family) = (self.l, &self.group.family);
        let ys: Vec<Term> = family
            .shapes
            .iter()
            .map(|shape| l.fresh("y", shape.ty))
            .collect();
        let same_number =
            |ty: usize, x| l.equation(l.app(functions[ty], ys[ty]), l.app(functions[ty], x));
        let determined = family.motives_by(l, |ty, x| {
            l.forall(
                &[ys[ty]],
                l.implies(same_number(ty, x), l.equation(ys[ty], x)),
            )
        });
        let payload =
            |fields: &[Term]| self.payload(fields, |ty, field| l.app(functions[ty], field));
        let premises = |variant, fields: &[Term], number| -> Result<Vec<Term>> {
            let mut premises = family.hypotheses(l, &determined, variant, fields);
            premises.push(l.equation(number, payload(fields)?));
            Ok(premises)
        };
        let (mut leaves, number) = (vec![Vec::new(); ys.len()], l.fresh("n", l.nat()));
        for variant in family.variants() {
            let (fields, y) = (family.fresh_fields(l, variant), ys[variant.ty]);
            let same = l.equation(y, family.construct(l, variant, &fields));
            let claim = l.implies_all(&premises(variant, &fields, number)?, same);
            leaves[variant.ty].push(l.normalize(l.lambdas(&[number, y], l.forall(&fields, claim))));
        }
        let trees = leaves.iter().map(|own| self.tree(own, 0..own.len()));
        let trees = trees.collect::<Result<Vec<_>>>()?;
        let descend = |case: &Case, y| {
            self.descend(trees[case.variant.ty], functions[case.variant.ty], case, y)
        };

        let induction = Induction::of(l, self.group);
        let in_tree =
            family.motives_by(l, |ty, y| l.apps(trees[ty], &[l.app(functions[ty], y), y]));
        let related = induction.at(&in_tree, &ys, |case| {
            let fields = family.fresh_fields(l, case.variant);
            let premises = premises(case.variant, &fields, payload(&case.fields)?)?;
            let equations = self.compare(
                l.assume(premises[premises.len() - 1]),
                &case.fields,
                &premises,
            )?;
            let leaf = l.close(
                &fields,
                &premises,
                l.cong_args(l.head(case.value), &equations)?,
            )?;
            l.eq_mp_back(descend(case, case.value)?, leaf)
        })?;
        induction.everywhere(&determined, |case| {
            let ty = case.variant.ty;
            let (same, y) = (same_number(ty, case.value), ys[ty]);
            let numbers = l.cong_fun(l.cong_arg(trees[ty], l.assume(same))?, y)?;
            let moved = l.eq_mp(l.normalized(numbers)?, related[ty])?;
            let leaf = l.spec_all(l.eq_mp(descend(case, y)?, moved)?, &case.fields)?;
            let equal = l.mp(
                l.mp_all(leaf, &case.hypotheses)?,
                l.refl(payload(&case.fields)?),
            )?;
            l.close(&[y], &[same], equal)
        })
    }

    /// That each member of the group is `heap`.
    fn prove(&self) -> Result<Thm> {
        let (l, functions) = (self.l, self.functions()?);
        let countable = |(&function, injective)| {
            l.mp(
                l.instance(LemmaName::HeapIntro, &[("f", function)])?,
                injective,
            )
        };
        let all = functions.iter().zip(self.injectivity(&functions)?);
        let members = all.take(self.group.family.members).map(countable);
        l.conj_intro_all(&members.collect::<Result<Vec<_>>>()?)
    }
}

/// Records `lemma` as the reason why a type is `heap` when the parameters marked in `needed` are.
fn register(
    theory: &mut Theory,
    operator: Name,
    needed: &[bool],
    lemma: Lemma,
) -> Result<(), Error> {
    let arguments = needed
        .iter()
        .map(|&needed| {
            if needed {
                Sort::of(Class::Heap)
            } else {
                Sort::default()
            }
        })
        .collect();
    theory.context.signature.declare_instance(
        operator,
        Instance {
            class: Class::Heap,
            arguments,
            dictionary: None,
        },
    );
    theory.context.datatypes.countable.change(operator, lemma);
    theory.register_instance(lemma)
}

/// The premises for the parameters marked in `needed`.
fn premises(l: &Logic, parameters: &[Type], needed: &[bool]) -> Vec<Term> {
    parameters
        .iter()
        .zip(needed)
        .filter(|(_, needed)| **needed)
        .map(|(&parameter, _)| is_heap(l, parameter))
        .collect()
}

/// Puts the group's datatypes in the class, or gives a type in their fields that is not there.
pub(super) fn derive_instance(
    theory: &mut Theory,
    group: &Arc<Group>,
) -> Result<Option<Type>, Error> {
    let (l, family, mut needs) = (theory.logic, &group.family, Vec::new());
    for field in family
        .fields()
        .filter(|&field| family.position(field).is_none())
    {
        if let Err(uncountable) = theory.context.datatypes.heap_needs(l, field, &mut needs) {
            return Ok(Some(uncountable));
        }
    }
    let (members, parameters) = (family.own(), family.shapes[0].parameters(l));
    let needed: Vec<bool> = parameters
        .iter()
        .map(|parameter| needs.contains(parameter))
        .collect();
    let premises = premises(l, &parameters, &needed);
    let claims: Vec<Term> = members.iter().map(|shape| is_heap(l, shape.ty)).collect();
    let (this, assumed) = (Arc::clone(group), premises.clone());
    let statement = l.implies_all(&premises, l.conj_all(&claims));
    let all = theory.lemma(
        &format!("{}.heap", family.name()),
        statement,
        move |prover| {
            let numbering = Numbering {
                l: prover.logic,
                datatypes: &prover.context.datatypes,
                group: &this,
            };
            Ok(prover.logic.discharge_all(&assumed, numbering.prove()?)?)
        },
    );
    let lemmas = family.state_parts(theory, "heap", all);
    for (shape, lemma) in members.iter().zip(lemmas) {
        register(theory, shape.name, &needed, lemma)?;
    }
    Ok(None)
}

/// Shows that the type operator is in the class `heap` if the parameters marked in `given` are. The
/// proof is needed only for a type that is not a datatype.
pub(crate) fn heap_instance(
    theory: &mut Theory,
    operator: Name,
    given: &[bool],
    proof: &Tactic,
    span: Span,
) -> Result<(), Error> {
    let (l, local) = (theory.logic, operator.base());
    let fault = |what: String| Err(Error::new(span, format!("`{local}` {what}")));
    if !theory.context.datatypes.countable.contains(operator) {
        let Some(datatype) = theory
            .context
            .datatypes
            .get(theory.logic, operator)
            .cloned()
        else {
            let parameters: Vec<Type> = (1..=given.len())
                .map(|number| l.type_var(format!("'a{number}").as_str()))
                .collect();
            if operator.as_str() == "fun" {
                return fault("is not heap: there are too many functions".into());
            }
            let statement = l.implies_all(
                &premises(l, &parameters, given),
                is_heap(l, l.type_app(operator, &parameters)),
            );
            let what = format!("`{local}` is countable");
            let lemma = proof.require(theory, &format!("{local}.heap"), statement, &what)?;
            return register(theory, operator, given, lemma);
        };
        if let Some(field) = derive_instance(theory, &datatype.whole_group())? {
            let field = theory.context.signature.print_type(l, field);
            return fault(format!(
                "is not heap: its fields hold the type `{field}`, which is not"
            ));
        }
    }
    let needed = theory
        .context
        .signature
        .instance(operator, Class::Heap)
        .map(|instance| &instance.arguments);
    match needed
        .into_iter()
        .flatten()
        .zip(given)
        .position(|(sort, &given)| sort.has(Class::Heap) && !given)
    {
        Some(place) => fault(format!(
            "is heap only if its parameter number {} is",
            place + 1
        )),
        None => Ok(()),
    }
}
