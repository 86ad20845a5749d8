//! Patterns in `λ`, `let`, `do` and `case`, compiled to the case constants of datatypes.
//!
//! The first branch that matches wins, and a value that none matches gives `undefined`. A body is
//! inferred once, however many times it is copied.

use super::Result;
use super::clauses::Clause;
use super::terms::{BinderId, Draft, DraftId, Inference, Key};
use super::unify::Ty;
use crate::logic::{ConstName, Name, Term, name};
use crate::signature::DatatypeInfo;
use crate::syntax::inner::{Node, NodeId};
use crate::syntax::{Error, Span};

/// A numeral in a pattern is that many `Suc`, each with a case of its own.
const MAX_NUMERAL_PATTERN: u32 = 100;

/// Wildcards in many columns can make the compiled form of one `case` exponentially large.
const MAX_CASES: usize = 20_000;

const NO_PATTERN: &str = "this abbreviation does not stand for a pattern";

struct Pattern<'a> {
    ty: Ty,
    shape: Shape<'a>,
}

enum Shape<'a> {
    /// A variable, or `_`.
    Any(BinderId),
    Constructor(&'a DatatypeInfo, usize, Vec<Pattern<'a>>),
}

impl Pattern<'_> {
    fn collect_variables(&self, found: &mut Vec<BinderId>) {
        match &self.shape {
            Shape::Any(binder) => found.push(*binder),
            Shape::Constructor(_, _, parts) => {
                parts.iter().for_each(|part| part.collect_variables(found));
            }
        }
    }
}

/// What a name on its own means in a pattern.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Names {
    Variables,
    MaybeConstructors,
}

/// A branch, with what is still to be matched against each column. `None` matches anything.
#[derive(Clone)]
struct Row<'p, 'a> {
    patterns: Vec<Option<&'p Pattern<'a>>>,
    body: DraftId,
    /// The number of the branch in the text.
    clause: usize,
}

/// The compilation of one `case`.
struct Match {
    result: Ty,
    span: Span,
    /// How many cases have been made so far.
    cases: usize,
    /// By clause: whether some case has ended in it.
    is_reached: Vec<bool>,
}

impl Match {
    fn new(result: Ty, span: Span, clauses: usize) -> Self {
        Match {
            result,
            span,
            cases: 0,
            is_reached: vec![false; clauses],
        }
    }
}

impl<'a> Inference<'a> {
    fn binder(&mut self, hint: Name, ty: Ty) -> BinderId {
        self.binders.push((hint, ty));
        BinderId(self.binders.len() - 1)
    }

    /// Checks a pattern, and a body in which the pattern's variables are bound.
    fn under(
        &mut self,
        (pattern, ty): (NodeId, Ty),
        names: Names,
        (body, expected): (NodeId, Ty),
    ) -> Result<(Pattern<'a>, DraftId)> {
        let outside = self.hidden.len();
        let pattern = self.pattern(pattern, ty, names, outside)?;
        let body = self.check(body, expected)?;
        for (key, earlier) in self.hidden.drain(outside..).rev() {
            match earlier {
                Some(binder) => self.bound.insert(key, binder),
                None => self.bound.remove(&key),
            };
        }
        Ok((pattern, body))
    }

    /// `outside` is the length of `self.hidden` before the whole pattern.
    fn pattern(
        &mut self,
        node: NodeId,
        ty: Ty,
        names: Names,
        outside: usize,
    ) -> Result<Pattern<'a>> {
        let (tree, span) = (self.tree, self.tree.span(node));
        if let (Node::Name(name), Names::MaybeConstructors) = (&tree[node], names) {
            self.signature.check_not_refused(*name, span)?;
        }
        let (key, hint) = match tree[node] {
            Node::Typed(inner, ref written) => {
                let written = self.written_type(written, span)?;
                self.fit(written, ty, span)?;
                return self.pattern(inner, ty, names, outside);
            }
            Node::Number(ref value) => {
                let small = u32::try_from(value)
                    .ok()
                    .filter(|&value| value <= MAX_NUMERAL_PATTERN);
                let too_large =
                    || format!("a numeral in a pattern may be {MAX_NUMERAL_PATTERN} at most");
                return self.numeral_pattern(
                    small.ok_or_else(|| Error::new(span, too_large()))?,
                    ty,
                    span,
                );
            }
            Node::Library(unit) if unit == ConstName::Unity.name() => {
                let (_, found) = self.constant(unit, span)?;
                self.fit(found, ty, span)?;
                (None, name!("u"))
            }
            Node::Wildcard => (None, name!("_")),
            Node::Fresh(hint) => (Some(Key::Fresh(node)), hint),
            _ if let Some((name, expansion)) = self.abbreviation_at(node, names) => {
                return self.abbreviated_pattern(node, (name, expansion), ty, names, outside);
            }
            Node::Name(name) | Node::Schematic(name)
                if !name.as_str().contains('.')
                    && (names == Names::Variables || self.constructor_at(node).is_none()) =>
            {
                self.written.push((span, name, ty));
                (Some(Key::Name(name)), name)
            }
            _ => return self.constructor_pattern(node, ty, names, outside),
        };
        let binder = self.binder(hint, ty);
        if matches!(key, Some(Key::Name(_))) && self.constructor_at(node).is_some() {
            self.named_as_constructors.push((binder, span));
        }
        if let Some(key) = key {
            if self.hidden[outside..].iter().any(|entry| entry.0 == key) {
                return Err(Error::new(
                    span,
                    format!("`{hint}` occurs twice in this pattern"),
                ));
            }
            self.hidden.push((key, self.bound.insert(key, binder)));
        }
        Ok(Pattern {
            ty,
            shape: Shape::Any(binder),
        })
    }

    /// The abbreviation at the head of a pattern, if it stands for a constructor.
    fn abbreviation_at(&self, node: NodeId, names: Names) -> Option<(Name, Term)> {
        let (logic, (head, arguments)) = (self.logic, self.tree.strip_apply(node));
        let expansion = |name: Name| {
            let whole = self.signature.constant(logic, name)?.expansion?;
            let mut body = whole;
            for _ in 0..arguments.len() {
                body = logic.body_of(body)?.1;
            }
            self.signature.constructor(logic.head_constant(body)?)?;
            Some((name, whole))
        };
        match self.tree[head] {
            Node::Name(_) if arguments.is_empty() && names == Names::Variables => None,
            Node::Name(name) => {
                let full = self.signature.constant_spelt(name)?;
                expansion(full).filter(|_| !(arguments.is_empty() && full.is_in_library()))
            }
            Node::Notation(ref candidates) if self.constructor_at(head).is_none() => {
                candidates.iter().rev().find_map(|&name| expansion(name))
            }
            _ => None,
        }
    }

    fn abbreviated_pattern(
        &mut self,
        node: NodeId,
        (name, expansion): (Name, Term),
        ty: Ty,
        names: Names,
        outside: usize,
    ) -> Result<Pattern<'a>> {
        let (logic, span) = (self.logic, self.tree.span(node));
        let arguments = self.tree.strip_apply(node).1;
        let (_, own) = self.constant(name, span)?;
        let (domains, result) = self.domains(own, arguments.len());
        self.fit(result, ty, span)?;
        let (mut parts, mut body) = (Vec::new(), expansion);
        for (&argument, domain) in arguments.iter().zip(domains) {
            let variable = logic.fresh(name!("x"), logic.domain_of(body));
            body = logic.beta_app(body, variable);
            parts.push((variable, self.pattern(argument, domain, names, outside)?));
        }
        let pattern = self.term_pattern(logic.normalize(body), ty, &mut parts, span)?;
        match parts.is_empty() {
            true => Ok(pattern),
            false => Err(Error::new(span, NO_PATTERN)),
        }
    }

    /// The pattern of a term of constructors. Each variable is replaced by its part, once.
    fn term_pattern(
        &mut self,
        term: Term,
        ty: Ty,
        parts: &mut Vec<(Term, Pattern<'a>)>,
        span: Span,
    ) -> Result<Pattern<'a>> {
        if let Some(index) = parts.iter().position(|part| part.0 == term) {
            return Ok(parts.swap_remove(index).1);
        }
        let (head, arguments) = (self.logic.head_constant(term), self.logic.strip_app(term).1);
        let head = head.ok_or_else(|| Error::new(span, NO_PATTERN))?;
        let (datatype, index, fields) = self.fields(head, ty, span)?;
        if fields.len() != arguments.len() {
            return Err(Error::new(span, NO_PATTERN));
        }
        let inner = (arguments.iter().zip(fields))
            .map(|(&argument, ty)| self.term_pattern(argument, ty, parts, span));
        let shape = Shape::Constructor(datatype, index, inner.collect::<Result<_>>()?);
        Ok(Pattern { ty, shape })
    }

    fn constructor_at(&self, head: NodeId) -> Option<Name> {
        let is_constructor = |name: &Name| self.signature.constructor(*name).is_some();
        match self.tree[head] {
            Node::Name(name) => (self.signature.constant_spelt(name))
                .or_else(|| self.signature.isabelle_constant(name))
                .filter(is_constructor),
            Node::Library(name) => Some(name),
            Node::Notation(ref candidates) => candidates.iter().copied().rfind(is_constructor),
            _ => None,
        }
    }

    /// Whether some value does not match the pattern, if names in it may be constructors.
    pub(super) fn can_fail(&self, pattern: NodeId) -> bool {
        let (head, arguments) = self.tree.strip_apply(self.tree.untyped(pattern));
        let constructor = self.constructor_at(head);
        let has_others = constructor
            .and_then(|name| self.signature.constructor(name))
            .is_some_and(|(datatype, _)| datatype.constructors.len() > 1);
        has_others
            || matches!(self.tree[head], Node::Number(_))
            || arguments.iter().any(|&argument| self.can_fail(argument))
    }

    /// The datatype of a constructor, its place there, and its fields' types when it gives `ty`.
    fn fields(
        &mut self,
        name: Name,
        ty: Ty,
        span: Span,
    ) -> Result<(&'a DatatypeInfo, usize, Vec<Ty>)> {
        let count = self.logic.strip_fun(self.library(name, span)?.ty).0.len();
        let found = self.signature.constructor(name);
        let (datatype, index) = found.ok_or_else(|| Error::new(span, "this is not a pattern"))?;
        let (_, constructor) = self.constant(name, span)?;
        let (fields, result) = self.domains(constructor, count);
        self.fit(result, ty, span)?;
        Ok((datatype, index, fields))
    }

    /// The first argument types of a function type, and the rest of it.
    fn domains(&mut self, mut ty: Ty, count: usize) -> (Vec<Ty>, Ty) {
        let mut domains = Vec::with_capacity(count);
        while domains.len() < count
            && let Some((domain, range)) = self.types.as_fun(ty)
        {
            domains.push(domain);
            ty = range;
        }
        (domains, ty)
    }

    fn numeral_pattern(&mut self, value: u32, ty: Ty, span: Span) -> Result<Pattern<'a>> {
        let constructor = if value == 0 {
            ConstName::Zero.name()
        } else {
            ConstName::Suc.name()
        };
        let (datatype, index, _) = self.fields(constructor, ty, span)?;
        let below = value
            .checked_sub(1)
            .map(|less| self.numeral_pattern(less, ty, span))
            .transpose()?;
        Ok(Pattern {
            ty,
            shape: Shape::Constructor(datatype, index, below.into_iter().collect()),
        })
    }

    fn constructor_pattern(
        &mut self,
        node: NodeId,
        ty: Ty,
        names: Names,
        outside: usize,
    ) -> Result<Pattern<'a>> {
        let (head, arguments) = self.tree.strip_apply(node);
        let span = self.tree.span(node);
        match self.tree[head] {
            Node::Name(name) => self.signature.check_not_refused(name, span)?,
            Node::Notation(ref candidates) if self.constructor_at(head).is_none() => {
                for &name in candidates {
                    self.signature.check_not_refused(name.base().into(), span)?;
                }
            }
            _ => {}
        }
        let Some(name) = self.constructor_at(head) else {
            let message = match self.tree[head] {
                Node::Name(name) => {
                    let suggestion = self.signature.suggest_constant(name.as_str(), &[]);
                    format!("`{name}` is not a constructor{suggestion}")
                }
                _ => "a pattern is made of constructors, variables and `_`".into(),
            };
            return Err(Error::new(self.tree.span(head), message));
        };
        let (datatype, index, fields) = self.fields(name, ty, span)?;
        if fields.len() != arguments.len() {
            let (name, wanted, given) = (name.base(), fields.len(), arguments.len());
            let noun = if wanted == 1 { "field" } else { "fields" };
            return Err(Error::new(
                span,
                format!("`{name}` has {wanted} {noun}, not {given}"),
            ));
        }
        let parts = arguments
            .iter()
            .zip(fields)
            .map(|(&part, ty)| self.pattern(part, ty, names, outside));
        Ok(Pattern {
            ty,
            shape: Shape::Constructor(datatype, index, parts.collect::<Result<_>>()?),
        })
    }

    pub(super) fn lambda(
        &mut self,
        node: NodeId,
        pattern: NodeId,
        body: NodeId,
        expected: Ty,
    ) -> Result<DraftId> {
        let span = self.tree.span(node);
        let Some((domain, range)) = self.types.as_fun(expected) else {
            let expected = self.show(expected);
            return Err(Error::new(
                span,
                format!("type error: this is a function, but `{expected}` is expected"),
            ));
        };
        let (pattern, body) = self.under((pattern, domain), Names::Variables, (body, range))?;
        self.abstraction(&pattern, body, range, span)
    }

    pub(super) fn bind(
        &mut self,
        pattern: NodeId,
        value: NodeId,
        term: NodeId,
        expected: Ty,
    ) -> Result<DraftId> {
        let (span, (value, ty)) = (self.tree.span(pattern), self.infer(value)?);
        let (pattern, body) = self.under((pattern, ty), Names::Variables, (term, expected))?;
        if let Shape::Any(binder) = pattern.shape {
            return Ok(self.draft(Draft::Alias(binder, value, body)));
        }
        let function = self.abstraction(&pattern, body, expected, span)?;
        Ok(self.draft(Draft::App(function, value)))
    }

    /// `λpattern. body`. As in Isabelle, `λ(a, b). t` is `case_prod (λa b. t)`.
    fn abstraction(
        &mut self,
        pattern: &Pattern<'a>,
        body: DraftId,
        range: Ty,
        span: Span,
    ) -> Result<DraftId> {
        match pattern.shape {
            Shape::Any(binder) => Ok(self.draft(Draft::Abs(binder, body))),
            Shape::Constructor(datatype, _, ref fields) if datatype.constructors.len() == 1 => {
                let (mut branch, mut ty) = (body, range);
                for field in fields.iter().rev() {
                    branch = self.abstraction(field, branch, ty, span)?;
                    ty = self.types.fun(field.ty, ty);
                }
                let (case, found) = self.constant(datatype.case_constant, span)?;
                let function = self.types.fun(pattern.ty, range);
                let wanted = self.types.fun(ty, function);
                self.fit(found, wanted, span)?;
                Ok(self.draft(Draft::App(case, branch)))
            }
            Shape::Constructor(..) => {
                let binder = self.binder(name!("x"), pattern.ty);
                let column = self.draft(Draft::Bound(binder));
                let rows = vec![Row {
                    patterns: vec![Some(pattern)],
                    body,
                    clause: 0,
                }];
                let body = self.compile(&[column], rows, &mut Match::new(range, span, 1))?;
                Ok(self.draft(Draft::Abs(binder, body)))
            }
        }
    }

    pub(super) fn case(
        &mut self,
        node: NodeId,
        scrutinee: NodeId,
        branches: &[(NodeId, NodeId)],
        result: Ty,
    ) -> Result<DraftId> {
        let (column, ty) = self.infer(scrutinee)?;
        let mut checked = Vec::with_capacity(branches.len());
        for &(pattern, body) in branches {
            checked.push(self.under((pattern, ty), Names::MaybeConstructors, (body, result))?);
        }
        let rows = (checked.iter().enumerate()).map(|(clause, (pattern, body))| Row {
            patterns: vec![Some(pattern)],
            body: *body,
            clause,
        });
        let mut task = Match::new(result, self.tree.span(node), branches.len());
        let compiled = self.compile(&[column], rows.collect(), &mut task)?;
        let clause = |index: usize| {
            let mut variables = Vec::new();
            checked[index].0.collect_variables(&mut variables);
            Clause {
                span: self.tree.span(branches[index].0),
                variables,
                is_reachable: task.is_reached[index],
            }
        };
        self.cases.push((0..branches.len()).map(clause).collect());
        Ok(compiled)
    }

    /// Splits the first column in which the first row has a constructor.
    fn compile(
        &mut self,
        columns: &[DraftId],
        rows: Vec<Row<'_, 'a>>,
        task: &mut Match,
    ) -> Result<DraftId> {
        task.cases += 1;
        if task.cases > MAX_CASES {
            return Err(Error::new(
                task.span,
                format!("these patterns split into more than {MAX_CASES} cases"),
            ));
        }
        let Some(first) = rows.first() else {
            let (undefined, ty) = self.constant(ConstName::Undefined.name(), task.span)?;
            return self.fit(ty, task.result, task.span).map(|()| undefined);
        };
        let split = first
            .patterns
            .iter()
            .enumerate()
            .find_map(|(place, pattern)| match pattern {
                Some(Pattern {
                    ty,
                    shape: Shape::Constructor(datatype, ..),
                }) => Some((place, *ty, *datatype)),
                _ => None,
            });
        let Some((place, ty, datatype)) = split else {
            task.is_reached[first.clause] = true;
            let pairs = first.patterns.iter().zip(columns);
            return Ok(pairs.fold(first.body, |body, (&pattern, &column)| {
                self.alias(pattern, column, body)
            }));
        };
        let (mut case, found) = self.constant(datatype.case_constant, task.span)?;
        let mut branch_types = Vec::new();
        for &constructor in &datatype.constructors {
            let (_, index, fields) = self.fields(constructor, ty, task.span)?;
            let branch = self.branch(columns, &rows, (place, index), &fields, task)?;
            case = self.draft(Draft::App(case, branch));
            branch_types.push(
                fields
                    .iter()
                    .rfold(task.result, |range, &field| self.types.fun(field, range)),
            );
        }
        branch_types.push(ty);
        let wanted = branch_types
            .iter()
            .rfold(task.result, |range, &domain| self.types.fun(domain, range));
        self.fit(found, wanted, task.span)?;
        Ok(self.draft(Draft::App(case, columns[place])))
    }

    /// The function of the fields, for when column `place` holds constructor `index`.
    fn branch(
        &mut self,
        columns: &[DraftId],
        rows: &[Row<'_, 'a>],
        (place, index): (usize, usize),
        fields: &[Ty],
        task: &mut Match,
    ) -> Result<DraftId> {
        let mut remaining = Vec::new();
        for row in rows {
            let mut row = row.clone();
            let parts: Vec<_> = match row.patterns[place] {
                Some(Pattern {
                    shape: Shape::Constructor(_, other, _),
                    ..
                }) if *other != index => continue,
                Some(Pattern {
                    shape: Shape::Constructor(_, _, parts),
                    ..
                }) => parts.iter().map(Some).collect(),
                any => {
                    row.body = self.alias(any, columns[place], row.body);
                    vec![None; fields.len()]
                }
            };
            row.patterns.splice(place..=place, parts);
            remaining.push(row);
        }
        let mut binders = Vec::new();
        for (offset, &ty) in fields.iter().enumerate() {
            let mut names =
                remaining
                    .iter()
                    .filter_map(|row| match row.patterns[place + offset]?.shape {
                        Shape::Any(binder) => Some(self.binders[binder.0].0),
                        Shape::Constructor(..) => None,
                    });
            let hint = names.find(|&hint| hint != name!("_")).unwrap_or(name!("x"));
            binders.push(self.binder(hint, ty));
        }
        let mut columns = columns.to_vec();
        columns.splice(
            place..=place,
            binders
                .iter()
                .map(|&binder| self.draft(Draft::Bound(binder))),
        );
        let body = self.compile(&columns, remaining, task)?;
        Ok(binders
            .iter()
            .rfold(body, |body, &binder| self.draft(Draft::Abs(binder, body))))
    }

    fn alias(&mut self, pattern: Option<&Pattern>, column: DraftId, body: DraftId) -> DraftId {
        match pattern {
            Some(&Pattern {
                shape: Shape::Any(binder),
                ..
            }) => self.draft(Draft::Alias(binder, column, body)),
            _ => body,
        }
    }
}
