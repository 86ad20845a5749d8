//! The values that stand for a datatype's constructors in a type that exists already.
//!
//! `nat` lives among the individuals. Any other family of datatypes lives in the universal tree type: a node's
//! label is the constructor with its plain fields, and its children are the recursive ones. Labels
//! and the indices of children are sums in Church's encoding, so no earlier datatype is needed.

use super::registry::rewrite;
use crate::logic::{ConstName, LemmaName, Logic, Name, Result, Subst, Term, Thm, Type, TypeName};

/// A field, once the datatype has been erased from the phantom parameters in its type.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Stored {
    Plain(Type),
    /// A function from these arguments, of which there may be none, to a type of the family.
    Recursive(Vec<Type>),
}

/// The sum of some tuples. `λp₁ … pₙ. pᵢ x y` is the tuple `x y` in summand `i`.
struct Sum {
    selectors: Vec<Term>,
    summands: Vec<Vec<Type>>,
    ty: Type,
}

impl Sum {
    fn new(l: &Logic, summands: Vec<Vec<Type>>) -> Self {
        let types: Vec<Type> = summands
            .iter()
            .map(|parts| l.funs(parts, Type::BOOL))
            .collect();
        Self {
            selectors: l.fresh_all("p", &types),
            summands,
            ty: l.funs(&types, Type::BOOL),
        }
    }

    fn inject(&self, l: &Logic, index: usize, parts: &[Term]) -> Term {
        l.lambdas(&self.selectors, l.apps(self.selectors[index], parts))
    }

    /// `SOME r. value (λxs. r = branch(1, xs)) … (λxs. r = branch(n, xs))`.
    fn eliminate(
        &self,
        l: &Logic,
        value: Term,
        result: Type,
        branch: impl Fn(usize, &[Term]) -> Term,
    ) -> Term {
        let chosen = l.fresh("r", result);
        let body = self
            .summands
            .iter()
            .enumerate()
            .fold(value, |body, (index, types)| {
                let parts = l.fresh_all("x", types);
                l.app(
                    body,
                    l.lambdas(&parts, l.equation(chosen, branch(index, &parts))),
                )
            });
        l.select(l.lambda(chosen, body))
    }

    /// Continues an equation whose right side eliminates an injection into summand `index`.
    fn reduce(&self, l: &Logic, index: usize, equation: Thm) -> Result<Thm> {
        let (_, term) = l.sides(equation)?;
        let unexpected = || l.mismatch("a sum", &[term]);
        let (select, predicate) = l.as_app(term).ok_or_else(unexpected)?;
        let (chosen, body) = l.open(predicate).ok_or_else(unexpected)?;
        let picked = l.reduce_right(l.refl(body), self.summands.len())?;
        let picked = l.reduce_right(picked, self.summands[index].len())?;
        let (_, value) = l.as_equation(l.sides(picked)?.1).ok_or_else(unexpected)?;
        let equation = l.trans(equation, l.cong_arg(select, l.abs(chosen, picked)?)?)?;
        let any = l.fresh("a", l.type_of(value));
        let unique = l.instance(LemmaName::SelectEqual, &[("a", any)])?;
        l.trans(equation, l.inst(unique, &Subst::of(&[(any, value)])))
    }
}

/// The layout of one family in the tree type.
struct Trees {
    labels: Sum,
    /// Constructors share the summands, so there are only as many as one of them needs.
    indices: Sum,
    /// For each constructor and each of its fields, the summand of `indices` if it is recursive.
    slots: Vec<Vec<Option<usize>>>,
}

impl Trees {
    fn new(l: &Logic, constructors: &[Vec<Stored>]) -> Self {
        let (mut labels, mut indices, mut slots) =
            (Vec::new(), Vec::<Vec<Type>>::new(), Vec::new());
        for fields in constructors {
            let (mut plain, mut used) = (Vec::new(), Vec::new());
            for field in fields {
                match field {
                    Stored::Plain(ty) => {
                        plain.push(*ty);
                        used.push(None);
                    }
                    Stored::Recursive(domains) => {
                        let free = (0..indices.len())
                            .find(|&slot| indices[slot] == *domains && !used.contains(&Some(slot)));
                        used.push(Some(free.unwrap_or_else(|| {
                            indices.push(domains.clone());
                            indices.len() - 1
                        })));
                    }
                }
            }
            labels.push(plain);
            slots.push(used);
        }
        Self {
            labels: Sum::new(l, labels),
            indices: Sum::new(l, indices),
            slots,
        }
    }

    fn carrier(&self, l: &Logic) -> Type {
        l.type_app(TypeName::Utree, &[self.labels.ty, self.indices.ty])
    }

    fn node(&self, l: &Logic, index: usize, fields: &[Term]) -> Result<Term> {
        let (carrier, slots) = (self.carrier(l), &self.slots[index]);
        let plain: Vec<Term> = fields
            .iter()
            .zip(slots)
            .filter(|(_, slot)| slot.is_none())
            .map(|(&field, _)| field)
            .collect();
        let place = l.fresh("i", self.indices.ty);
        let child = self
            .indices
            .eliminate(l, place, carrier, |slot, arguments| {
                match slots.iter().position(|&used| used == Some(slot)) {
                    Some(field) => l.apps(fields[field], arguments),
                    None => l.arbitrary(carrier),
                }
            });
        l.call(
            ConstName::Unode,
            &[self.labels.inject(l, index, &plain), l.lambda(place, child)],
        )
    }

    /// The function of a node's label and children that passes its fields to the right branch.
    fn dispatch(&self, l: &Logic, branches: &[Term], result: Type) -> Term {
        let label = l.fresh("label", self.labels.ty);
        let children = l.fresh("children", l.fun(self.indices.ty, self.carrier(l)));
        let body = self.labels.eliminate(l, label, result, |index, plain| {
            let mut plain = plain.iter().copied();
            let field = |slot: &Option<usize>| match *slot {
                None => plain.next(),
                Some(slot) => {
                    let arguments = l.fresh_all("a", &self.indices.summands[slot]);
                    Some(l.lambdas(
                        &arguments,
                        l.app(children, self.indices.inject(l, slot, &arguments)),
                    ))
                }
            };
            l.apps(
                branches[index],
                &self.slots[index]
                    .iter()
                    .filter_map(field)
                    .collect::<Vec<_>>(),
            )
        });
        l.lambdas(&[label, children], body)
    }

    /// Continues an equation whose right side is `case_utree dispatch node`, up to `branch fields`.
    fn reduce(&self, l: &Logic, index: usize, equation: Thm) -> Result<Thm> {
        let (_, term) = l.sides(equation)?;
        let law = l.lemma(LemmaName::CaseUtreeUnode)?;
        let mut subst = Subst::default();
        l.match_term(l.sides(law)?.0, term, &mut subst);
        let opened = l.reduce_right(l.trans(equation, l.inst(law, &subst))?, 2)?;
        let chosen = self.labels.reduce(l, index, opened)?;
        let (branch, arguments) = l.strip_app(l.sides(chosen)?.1);
        let mut fields = Vec::new();
        for (&argument, slot) in arguments.iter().zip(&self.slots[index]) {
            fields.push(match *slot {
                None => l.refl(argument),
                Some(slot) => {
                    let variables = l.fresh_all("a", &self.indices.summands[slot]);
                    let child = l.reduce_right(l.refl(l.beta_apps(argument, &variables)), 1)?;
                    let pointwise = self.indices.reduce(l, slot, child)?;
                    let whole = variables
                        .iter()
                        .try_rfold(pointwise, |equation, &v| l.abs(v, equation))?;
                    l.trans(whole, l.normalize_conv(l.sides(whole)?.1)?)?
                }
            });
        }
        l.trans(chosen, l.cong_args(branch, &fields)?)
    }
}

pub(super) struct Representation {
    pub(super) carrier: Type,
    /// For each constructor, the types of its fields with `carrier` in the place of the datatype.
    pub(super) fields: Vec<Vec<Type>>,
    /// Closed terms, each a function of those fields.
    pub(super) constructors: Vec<Term>,
    /// Nothing for `nat`.
    trees: Option<Trees>,
}

impl Representation {
    pub(super) fn new(l: &Logic, name: Name, constructors: &[Vec<Stored>]) -> Result<Self> {
        if name == TypeName::Nat.name() {
            let carrier = l.type_app("ind", &[]);
            return Ok(Self {
                carrier,
                fields: vec![Vec::new(), vec![carrier]],
                constructors: vec![
                    l.call(ConstName::FirstInd, &[])?,
                    l.call(ConstName::NextInd, &[])?,
                ],
                trees: None,
            });
        }
        let trees = Trees::new(l, constructors);
        let carrier = trees.carrier(l);
        let stored = |field: &Stored| match field {
            Stored::Plain(ty) => *ty,
            Stored::Recursive(domains) => l.funs(domains, carrier),
        };
        let fields: Vec<Vec<Type>> = constructors
            .iter()
            .map(|fields| fields.iter().map(stored).collect())
            .collect();
        let constructor = |(index, types): (usize, &Vec<Type>)| {
            let variables = l.fresh_all("y", types);
            Ok(l.lambdas(&variables, trees.node(l, index, &variables)?))
        };
        let constructors = fields
            .iter()
            .enumerate()
            .map(constructor)
            .collect::<Result<_>>()?;
        Ok(Self {
            carrier,
            fields,
            constructors,
            trees: Some(trees),
        })
    }

    /// Fresh variables for the branches of [`Self::view`].
    pub(super) fn branches(&self, l: &Logic, result: Type) -> Vec<Term> {
        self.fields
            .iter()
            .map(|types| l.fresh("b", l.funs(types, result)))
            .collect()
    }

    /// The case constant of the representation, as a closed term.
    pub(super) fn view(&self, l: &Logic, result: Type) -> Result<Term> {
        let (branches, value) = (self.branches(l, result), l.fresh("t", self.carrier));
        match &self.trees {
            None => Ok(l.head(l.call(ConstName::CaseInd, &branches)?)),
            Some(trees) => {
                let body = l.call(
                    ConstName::CaseUtree,
                    &[trees.dispatch(l, &branches, result), value],
                )?;
                Ok(l.lambdas(&branches, l.lambda(value, body)))
            }
        }
    }

    /// From `v = view branches`, reduced, and `c = constructors[index]`, derives
    /// `v (c fields) = branchᵢ fields`. The branches and the fields are variables.
    pub(super) fn view_equation(
        &self,
        l: &Logic,
        index: usize,
        [view, constructor]: [Thm; 2],
        fields: &[Term],
    ) -> Result<Thm> {
        let unfolded = l.cong(view, l.unfold(constructor, fields)?)?;
        match &self.trees {
            None => {
                let law = l.lemma([LemmaName::CaseIndFirst, LemmaName::CaseIndNext][index])?;
                l.trans(unfolded, rewrite(l, law, l.sides(unfolded)?.1)?)
            }
            Some(trees) => trees.reduce(l, index, l.reduce_right(unfolded, 1)?),
        }
    }
}
