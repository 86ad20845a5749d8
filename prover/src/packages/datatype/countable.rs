//! The class `heap` of countable types. A datatype is in it when its fields are.
//!
//! A value is numbered by some binary digits for its constructor, and above them the paired numbers
//! of its fields.

use std::ops::Range;
use std::sync::Arc;

use super::registry::{Case, Datatype, Datatypes, rewrite};
use crate::logic::{Lemma, Logic, Name, Result, Subst, Term, Thm, Type, name};
use crate::packages::Tactic;
use crate::signature::{Class, Instance, Sort};
use crate::syntax::{Error, Span};
use crate::theory::Theory;

/// `heap TYPE(ty)`.
fn is_heap(l: &Logic, ty: Type) -> Term {
    let marker = l.fun(ty, Type::BOOL);
    l.app(
        l.constant(name!("HOL.Countable.heap"), l.fun(marker, Type::BOOL)),
        l.constant(name!("HOL.Logic.TYPE"), marker),
    )
}

/// The `ty` of `heap TYPE(ty)`.
fn subject_of(l: &Logic, formula: Term) -> Option<Type> {
    let [marker] = l.as_call(name!("HOL.Countable.heap"), formula)?;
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

/// The proof that a datatype is countable.
struct Numbering<'a> {
    l: &'a Logic,
    datatypes: &'a Datatypes,
    datatype: &'a Datatype,
}

impl Numbering<'_> {
    /// The digits of a constructor, lowest first: its path in a balanced tree.
    fn digits(&self, index: usize) -> Vec<usize> {
        let (mut range, mut digits) = (0..self.datatype.constructors.len(), Vec::new());
        while range.len() > 1 {
            let halves = Self::halves(range);
            let digit = usize::from(halves[1].contains(&index));
            digits.push(digit);
            range = halves[digit].clone();
        }
        digits
    }

    fn halves(range: Range<usize>) -> [Range<usize>; 2] {
        let middle = range.start.midpoint(range.end);
        [range.start..middle, middle..range.end]
    }

    /// The numbers of the fields, paired. `recursive` numbers those of the datatype itself.
    fn payload(&self, fields: &[Term], mut recursive: impl FnMut(Term) -> Term) -> Result<Term> {
        let l = self.l;
        let number = |&field: &Term| {
            if l.type_of(field) == self.datatype.ty {
                Ok(recursive(field))
            } else {
                l.call("HOL.Countable.to_nat", &[field])
            }
        };
        let mut numbers = fields.iter().map(number).collect::<Result<Vec<_>>>()?;
        let last = numbers
            .pop()
            .unwrap_or_else(|| l.constant("HOL.Nat.zero", l.nat()));
        numbers.into_iter().try_rfold(last, |rest, number| {
            l.call("HOL.Countable.pair_nat", &[number, rest])
        })
    }

    /// The function that numbers the values.
    fn function(&self) -> Result<Term> {
        let (l, datatype) = (self.l, self.datatype);
        let mut function = datatype.at(l, datatype.primitive().0, datatype.ty, l.nat());
        for (index, constructor) in datatype.constructors.iter().enumerate() {
            let (fields, mut results) = (l.fresh_all("x", &constructor.fields), Vec::new());
            let payload = self.payload(&fields, |_| {
                results.push(l.fresh("r", l.nat()));
                results[results.len() - 1]
            })?;
            let number = self
                .digits(index)
                .into_iter()
                .try_rfold(payload, |high, digit| {
                    l.call(["HOL.Nat.bit0", "HOL.Nat.bit1"][digit], &[high])
                })?;
            function = l.app(function, l.lambdas(&fields, l.lambdas(&results, number)));
        }
        Ok(l.normalize(function))
    }

    /// A relation between a number and a value, which follows the digits of the number to the leaf of
    /// a constructor. Going through it saves comparing each constructor with each other.
    fn tree(&self, leaves: &[Term], range: Range<usize>) -> Result<Term> {
        if range.len() == 1 {
            return Ok(leaves[range.start]);
        }
        let [low, high] = Self::halves(range).map(|half| self.tree(leaves, half));
        self.l.call("HOL.Countable.on_bits", &[low?, high?])
    }

    /// `⊢ tree (function value) y = leaf payload y`, for the value of a case.
    fn descend(&self, tree: Term, function: Term, case: &Case, y: Term) -> Result<Thm> {
        let l = self.l;
        let number = rewrite(
            l,
            l.cite(self.datatype.primitive().1[case.index]),
            l.app(function, case.value),
        )?;
        let start = l.normalized(l.cong_fun(l.cong_arg(tree, number)?, y)?)?;
        self.digits(case.index)
            .into_iter()
            .try_fold(start, |equation, digit| {
                let law =
                    l.lemma(["HOL.Countable.on_bits_bit0", "HOL.Countable.on_bits_bit1"][digit])?;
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
                let both = l.apply(l.lemma("HOL.Countable.pair_nat_inject")?, &[payloads])?;
                (numbers, payloads) = (l.conj_left(both)?, l.conj_right(both)?);
            }
            let ty = l.type_of(field);
            equations.push(
                match (ty == self.datatype.ty)
                    .then(|| hypotheses.next())
                    .flatten()
                {
                    Some(&hypothesis) => l.mp(l.spec(l.assume(hypothesis), field)?, numbers)?,
                    None => l.apply(
                        l.lemma("HOL.Countable.to_nat_inject")?,
                        &[self.datatypes.heap_theorem(l, ty)?, numbers],
                    )?,
                },
            );
        }
        Ok(equations)
    }

    fn prove(&self) -> Result<Thm> {
        let (l, datatype, function) = (self.l, self.datatype, self.function()?);
        let ([x, y], number) = (
            ["x", "y"].map(|v| l.fresh(v, datatype.ty)),
            l.fresh("n", l.nat()),
        );
        let same_number = |y, x| l.equation(l.app(function, y), l.app(function, x));
        let determined = l.lambda(
            x,
            l.forall(&[y], l.implies(same_number(y, x), l.equation(y, x))),
        );
        let payload = |fields: &[Term]| self.payload(fields, |field| l.app(function, field));
        let premises = |index, fields: &[Term], number| -> Result<Vec<Term>> {
            let mut premises = datatype.hypotheses(l, determined, index, fields);
            premises.push(l.equation(number, payload(fields)?));
            Ok(premises)
        };
        let mut leaves = Vec::new();
        for (index, constructor) in datatype.constructors.iter().enumerate() {
            let fields = l.fresh_all("x", &constructor.fields);
            let claim = l.implies_all(
                &premises(index, &fields, number)?,
                l.equation(y, l.apps(constructor.term, &fields)),
            );
            leaves.push(l.normalize(l.lambdas(&[number, y], l.forall(&fields, claim))));
        }
        let tree = self.tree(&leaves, 0..leaves.len())?;

        let related = datatype.induction(
            l,
            l.lambda(y, l.apps(tree, &[l.app(function, y), y])),
            y,
            |case| {
                let fields = l.fresh_all("x", &datatype.constructors[case.index].fields);
                let premises = premises(case.index, &fields, payload(&case.fields)?)?;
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
                l.eq_mp_back(self.descend(tree, function, case, case.value)?, leaf)
            },
        )?;
        let injective = datatype.induction(l, determined, x, |case| {
            let same = same_number(y, case.value);
            let moved = l.eq_mp(
                l.normalized(l.cong_fun(l.cong_arg(tree, l.assume(same))?, y)?)?,
                related,
            )?;
            let leaf = l.spec_all(
                l.eq_mp(self.descend(tree, function, case, y)?, moved)?,
                &case.fields,
            )?;
            l.close(
                &[y],
                &[same],
                l.mp(
                    l.mp_all(leaf, &case.hypotheses)?,
                    l.refl(payload(&case.fields)?),
                )?,
            )
        })?;
        l.mp(
            l.instance("HOL.Countable.heap_intro", &[("f", function)])?,
            l.generalize(&[x], injective)?,
        )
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

/// Puts the datatype in the class, or gives a type in its fields that is not there.
pub(super) fn derive_instance(
    theory: &mut Theory,
    datatype: &Arc<Datatype>,
) -> Result<Option<Type>, Error> {
    let (l, mut needs) = (theory.logic, Vec::new());
    for &field in datatype
        .constructors
        .iter()
        .flat_map(|c| &c.fields)
        .filter(|&&field| field != datatype.ty)
    {
        if let Err(uncountable) = theory.context.datatypes.heap_needs(l, field, &mut needs) {
            return Ok(Some(uncountable));
        }
    }
    let parameters = datatype.parameters(l);
    let needed: Vec<bool> = parameters
        .iter()
        .map(|parameter| needs.contains(parameter))
        .collect();
    let (this, premises) = (Arc::clone(datatype), premises(l, &parameters, &needed));
    let statement = l.implies_all(&premises, is_heap(l, datatype.ty));
    let lemma = theory.lemma(
        &format!("{}.heap", datatype.name.base()),
        statement,
        move |prover| {
            let numbering = Numbering {
                l: prover.logic,
                datatypes: &prover.context.datatypes,
                datatype: &this,
            };
            Ok(prover.logic.discharge_all(&premises, numbering.prove()?)?)
        },
    );
    register(theory, datatype.name, &needed, lemma)?;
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
        if let Some(field) = derive_instance(theory, &datatype)? {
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
