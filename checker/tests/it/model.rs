//! A finite model of HOL, which shares no code with the kernel.
//!
//! The elements of a type are numbered from 0, and a function is the number whose digits are its
//! results. `ind` has no finite model, and large types are out of reach: both give `None`.

use crate::terms::{Tm, Ty};
use quickcheck::{Arbitrary, Gen};
use std::collections::HashMap;

/// The largest type that is enumerated.
const MAX_RANGE: u128 = 256;
/// How many values of its free variables a sequent is tried at, for each choice of types.
const SAMPLES: usize = 48;

/// A type with sizes for its variables, as a position in [`Model::domains`].
type DomainId = usize;
type Types = HashMap<String, DomainId>;

struct Domain {
    parts: Vec<DomainId>,
    size: Option<u128>,
    is_function: bool,
    /// For a defined type, the elements of the base that it stands for.
    members: Vec<u128>,
}

#[derive(Clone)]
pub enum Meaning {
    Term(Tm),
    Abs,
    Rep,
}

/// A term whose types are domains.
enum Node {
    Free(usize),
    Bound(usize),
    Const(String),
    App(Box<(Node, DomainId)>, Box<(Node, DomainId)>),
    Abs(Box<(Node, DomainId)>),
}

#[derive(Default)]
pub struct Model {
    pub constants: HashMap<String, Meaning>,
    /// The variables and the predicate of each defined type.
    pub types: HashMap<String, (Vec<String>, Tm)>,
    domains: Vec<Domain>,
    known: HashMap<(String, Vec<DomainId>), DomainId>,
    results: HashMap<(String, DomainId, Vec<u128>), u128>,
}

/// What variables stand for.
#[derive(Default)]
struct Values {
    free: Vec<u128>,
    bound: Vec<u128>,
}

/// The sizes of type variables, and the free variables met so far.
struct Setting<'a> {
    types: Types,
    /// Chooses the size of a type variable that has none yet.
    size: &'a mut dyn FnMut() -> u128,
    free: Vec<(Tm, DomainId)>,
}

impl Model {
    /// Whether no counterexample to the sequent is found. `None` if it cannot be evaluated.
    pub fn holds(&mut self, hypotheses: &[Tm], conclusion: &Tm, g: &mut Gen) -> Option<bool> {
        let smallest = self.holds_at(hypotheses, conclusion, &mut || 1, g)?;
        let mut sizes = Gen::from_size_and_seed(1, u64::arbitrary(g));
        let mut mixed = || *sizes.choose(&[1, 2, 3]).unwrap();
        let pairs = self.holds_at(hypotheses, conclusion, &mut || 2, g);
        let mixed = self.holds_at(hypotheses, conclusion, &mut mixed, g);
        Some(smallest && pairs != Some(false) && mixed != Some(false))
    }

    fn holds_at(
        &mut self,
        hypotheses: &[Tm],
        conclusion: &Tm,
        size: &mut dyn FnMut() -> u128,
        g: &mut Gen,
    ) -> Option<bool> {
        let mut setting = Setting {
            types: Types::new(),
            size,
            free: Vec::new(),
        };
        let conclusion = self.compile(conclusion, &mut setting)?;
        let hypotheses = hypotheses.iter().map(|h| self.compile(h, &mut setting));
        let hypotheses = hypotheses.collect::<Option<Vec<_>>>()?;
        let bytes = Vec::from_iter(0..=u8::MAX);
        for _ in 0..SAMPLES {
            let mut values = Values::default();
            for (_, domain) in &setting.free {
                let random = u128::from_le_bytes([(); 16].map(|()| *g.choose(&bytes).unwrap()));
                values.free.push(random % self.domains[*domain].size?);
            }
            let mut refuted = self.value(&conclusion, &mut values)? == 0;
            for hypothesis in &hypotheses {
                refuted = refuted && self.value(hypothesis, &mut values)? == 1;
            }
            if refuted {
                return Some(false);
            }
        }
        Some(true)
    }

    fn domain(&mut self, ty: &Ty, setting: &mut Setting) -> Option<DomainId> {
        match ty {
            Ty::Var(name) => {
                if !setting.types.contains_key(name) {
                    let domain = self.operator(&(setting.size)().to_string(), Vec::new())?;
                    setting.types.insert(name.clone(), domain);
                }
                Some(setting.types[name])
            }
            Ty::Op(name, parts) => {
                let parts = parts.iter().map(|part| self.domain(part, setting));
                let parts = parts.collect::<Option<_>>()?;
                self.operator(name, parts)
            }
        }
    }

    /// The domain of an operator. A number is the name of a type of that size.
    fn operator(&mut self, name: &str, parts: Vec<DomainId>) -> Option<DomainId> {
        let key = (name.to_string(), parts.clone());
        if let Some(&known) = self.known.get(&key) {
            return Some(known);
        }
        let mut members = Vec::new();
        let size = match name {
            "bool" => Some(2),
            "fun" => {
                let sizes = self.domains[parts[0]].size.zip(self.domains[parts[1]].size);
                sizes.and_then(|(from, to)| to.checked_pow(from.try_into().ok()?))
            }
            _ if name.parse::<u128>().is_ok() => name.parse().ok(),
            _ => {
                let (variables, predicate) = self.types.get(name)?.clone();
                let predicate = self.closed(
                    &predicate,
                    variables.into_iter().zip(parts.clone()).collect(),
                )?;
                for element in self.range(self.domains[predicate.1].parts[0])? {
                    if self.run(&predicate, &[element], &mut Values::default())? == 1 {
                        members.push(element);
                    }
                }
                assert!(!members.is_empty(), "the type {name} is empty");
                Some(members.len() as u128)
            }
        };
        self.domains.push(Domain {
            parts,
            size,
            is_function: name == "fun",
            members,
        });
        Some(*self.known.entry(key).or_insert(self.domains.len() - 1))
    }

    fn range(&self, domain: DomainId) -> Option<std::ops::Range<u128>> {
        Some(
            0..self.domains[domain]
                .size
                .filter(|&size| size <= MAX_RANGE)?,
        )
    }

    fn compile(&mut self, term: &Tm, setting: &mut Setting) -> Option<(Node, DomainId)> {
        let domain = self.domain(&term.ty(), setting)?;
        let node = match term {
            Tm::Var(..) => Node::Free(
                setting
                    .free
                    .iter()
                    .position(|v| v.0 == *term)
                    .unwrap_or_else(|| {
                        setting.free.push((term.clone(), domain));
                        setting.free.len() - 1
                    }),
            ),
            Tm::Bound(index, _) => Node::Bound(*index as usize),
            Tm::Const(name, _) => Node::Const(name.clone()),
            Tm::App(f, x) => Node::App(
                self.compile(f, setting)?.into(),
                self.compile(x, setting)?.into(),
            ),
            Tm::Abs(_, body) => Node::Abs(self.compile(body, setting)?.into()),
        };
        Some((node, domain))
    }

    /// Compiles the body of a definition, which must depend on nothing but `types`.
    fn closed(&mut self, term: &Tm, types: Types) -> Option<(Node, DomainId)> {
        let size = &mut || panic!("a type variable escapes from {term:?}");
        let mut setting = Setting {
            types,
            size,
            free: Vec::new(),
        };
        let compiled = self.compile(term, &mut setting);
        assert!(setting.free.is_empty(), "a variable is free in {term:?}");
        compiled
    }

    fn value(&mut self, term: &(Node, DomainId), values: &mut Values) -> Option<u128> {
        self.tabulate(term, &[], term.1, values)
    }

    /// The number of `term arguments`, which has the domain `result`.
    fn tabulate(
        &mut self,
        term: &(Node, DomainId),
        arguments: &[u128],
        result: DomainId,
        values: &mut Values,
    ) -> Option<u128> {
        if !self.domains[result].is_function || matches!(term.0, Node::Free(_) | Node::Bound(_)) {
            return self.run(term, arguments, values);
        }
        self.domains[result].size?;
        let [from, to] = self.domains[result].parts[..] else {
            unreachable!()
        };
        let mut number = 0;
        for element in self.range(from)?.rev() {
            let digit = self.tabulate(term, &[arguments, &[element]].concat(), to, values)?;
            number = number * self.domains[to].size? + digit;
        }
        Some(number)
    }

    /// Applies a function, given as its number.
    fn look_up(&self, mut value: u128, mut domain: DomainId, arguments: &[u128]) -> Option<u128> {
        for &argument in arguments {
            domain = self.domains[domain].parts[1];
            let base = self.domains[domain].size?;
            value = value / base.checked_pow(argument.try_into().ok()?)? % base;
        }
        Some(value)
    }

    /// The value of a term that is given all the arguments it takes.
    fn run(
        &mut self,
        term: &(Node, DomainId),
        arguments: &[u128],
        values: &mut Values,
    ) -> Option<u128> {
        match &term.0 {
            Node::Free(slot) => self.look_up(values.free[*slot], term.1, arguments),
            Node::Bound(index) => self.look_up(
                values.bound[values.bound.len() - 1 - index],
                term.1,
                arguments,
            ),
            Node::App(f, x) => {
                let first = self.value(x, values)?;
                self.run(f, &[&[first], arguments].concat(), values)
            }
            Node::Abs(body) => {
                values.bound.push(arguments[0]);
                let result = self.run(body, &arguments[1..], values);
                values.bound.pop();
                result
            }
            Node::Const(name) if name == "=" => Some(u128::from(arguments[0] == arguments[1])),
            Node::Const(name) => {
                let key = (name.clone(), term.1, arguments.to_vec());
                if let Some(&known) = self.results.get(&key) {
                    return Some(known);
                }
                let result = self.constant(name, term.1, arguments)?;
                Some(*self.results.entry(key).or_insert(result))
            }
        }
    }

    fn constant(&mut self, name: &str, domain: DomainId, arguments: &[u128]) -> Option<u128> {
        let parts = self.domains[domain].parts.clone();
        if name == "select" {
            let satisfies = |&x: &u128| self.look_up(arguments[0], parts[0], &[x]) == Some(1);
            let chosen = self.range(parts[1])?.find(satisfies).unwrap_or(0);
            return self.look_up(chosen, parts[1], &arguments[1..]);
        }
        match self.constants.get(name)?.clone() {
            Meaning::Abs => {
                let position = self.domains[parts[1]]
                    .members
                    .iter()
                    .position(|&m| m == arguments[0]);
                Some(position.unwrap_or(0) as u128)
            }
            Meaning::Rep => {
                let member = self.domains[parts[0]].members[arguments[0] as usize];
                self.look_up(member, parts[1], &arguments[1..])
            }
            Meaning::Term(body) => {
                let mut types = Types::new();
                self.match_type(&body.ty(), domain, &mut types);
                let body = self.closed(&body, types)?;
                self.run(&body, arguments, &mut Values::default())
            }
        }
    }

    fn match_type(&self, general: &Ty, domain: DomainId, types: &mut Types) {
        match general {
            Ty::Var(name) => drop(types.insert(name.clone(), domain)),
            Ty::Op(_, parts) => {
                for (part, &domain) in parts.iter().zip(&self.domains[domain].parts) {
                    self.match_type(part, domain, types);
                }
            }
        }
    }
}

#[test]
fn the_model_tells_true_from_false() {
    use crate::terms::*;
    let mut model = Model::default();
    let meanings = connectives()
        .into_iter()
        .map(|(name, body)| (name.into(), Meaning::Term(body)));
    model.constants.extend(meanings);
    let (a, p, q) = (ty_var("a"), atom("p"), atom("q"));
    let mut holds = |hypotheses: &[Tm], conclusion| {
        model.holds(hypotheses, &conclusion, &mut Gen::from_size_and_seed(1, 1))
    };
    assert_eq!(holds(&[], extensionality(&a, &a)), Some(true));
    assert_eq!(holds(&[], choice("select", &a)), Some(true));
    assert_eq!(holds(&[and(&p, &q)], q.clone()), Some(true));
    assert_eq!(holds(&[], infinity(&a)), Some(false));
    assert_eq!(holds(&[implies(&p, &q)], q), Some(false));
    assert_eq!(holds(&[], eq(&var("x", &a), &var("y", &a))), Some(false));
    assert_eq!(holds(&[], infinity(&ind())), None);
}
