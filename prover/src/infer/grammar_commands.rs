//! The commands that change the grammar: `notation`, `type_notation`, `syntax` and `translations`.

use super::Result;
use crate::logic::{Logic, Name};
use crate::signature::{NotationChange, Signature};
use crate::syntax::Error;
use crate::syntax::ast::{Declaration, Ident, Mixfix, Mode, Text, Translation};
use crate::syntax::inner::{
    Node, NodeId, Notation, PrintedForm, Slot, SyntaxRule, TranslationText, Tree,
};
use crate::syntax::symbols::normalise;
use crate::syntax::warning::warn;

const TOO_MANY_ARGUMENTS: &str = "the notation has more arguments than the type";

impl Signature {
    pub(super) fn give_notation(
        &mut self,
        logic: &Logic,
        name: &Ident,
        mixfix: &Mixfix,
        mode: Mode,
    ) -> Result<()> {
        if !mode.is_read && !mode.is_printed {
            return Ok(());
        }
        let constant = match self.isabelle_constant(Name::new(&name.name)) {
            Some(constant) => constant,
            None => self.known_constant(name)?,
        };
        let notation = Notation::new(mixfix)?;
        let arity = self
            .constant(logic, constant)
            .map(|known| logic.strip_fun(known.ty).0.len());
        if !notation.is_quick() && arity.is_some_and(|arity| arity < notation.arity()) {
            return Err(Error::new(mixfix.span, TOO_MANY_ARGUMENTS));
        }
        let is_users = !self.theory().is_in_library();
        if mode.is_read {
            self.declare_notation(constant, mixfix, !mode.is_printed)?;
        }
        if mode.is_printed && (is_users || !mode.is_read) {
            self.change_notation(NotationChange::Print(constant, notation));
        }
        Ok(())
    }

    /// What is one constant in Isabelle may be several of the library's, or none.
    pub(super) fn take_notation(&mut self, name: &Ident, mixfix: &Mixfix) -> Result<()> {
        let notation = Notation::new(mixfix)?;
        let named = self.resolve_constant(&name.name);
        let mut constants = Vec::from_iter(named);
        if named.is_none_or(Name::is_in_library) && !self.theory().is_in_library() {
            let sharing = self.grammar().constants_with(&notation).into_iter();
            constants.extend(sharing.filter(|constant| constant.is_in_library()));
        }
        if constants.is_empty() && !self.may_be_isabelles(name) {
            self.known_constant(name)?;
        }
        for constant in constants {
            self.remove_notation(constant, notation.clone());
        }
        Ok(())
    }

    pub(super) fn type_notation(
        &mut self,
        logic: &Logic,
        (name, mixfix): &(Ident, Mixfix),
        add: bool,
    ) -> Result<()> {
        let (operator, arity) = self.type_or_synonym(logic, name)?;
        let notation = Notation::of_type(mixfix, arity)?;
        self.change_notation(match add {
            true => NotationChange::TypeOperator(operator, notation),
            false => NotationChange::NoTypeOperator(operator, notation),
        });
        Ok(())
    }

    /// One entry of `syntax` or `no_syntax`.
    pub(super) fn syntax(
        &mut self,
        logic: &Logic,
        entry: &Declaration,
        mode: Mode,
        add: bool,
    ) -> Result<()> {
        let (name, mixfix) = (Name::new(&entry.name.name), entry.mixfix.as_ref());
        if let Some(mixfix) = mixfix.filter(|_| self.constant_spelt(name).is_some()) {
            return match add {
                true => self.give_notation(logic, &entry.name, mixfix, mode),
                false => self.take_notation(&entry.name, mixfix),
            };
        }
        let notation = mixfix.map(Notation::new).transpose()?;
        let notation = notation.filter(|_| mode.is_read);
        if let Some(mixfix) = mixfix.filter(|_| notation.as_ref().is_some_and(|n| n.is_binder)) {
            return Err(Error::new(
                mixfix.span,
                "a binder needs a constant; write a template here",
            ));
        }
        if !add {
            notation
                .into_iter()
                .for_each(|notation| self.remove_notation(name, notation));
            return Ok(());
        }
        let missing = || Error::new(entry.name.span, "expected `::` and a type");
        let ty = (self.grammar()).parse_type(entry.ty.as_ref().ok_or_else(missing)?)?;
        let arity = notation.as_ref().map_or(0, Notation::arity);
        let categories = self.grammar().categories(&ty, arity);
        if let Some(mixfix) = mixfix {
            if categories.len() <= arity {
                return Err(Error::new(mixfix.span, TOO_MANY_ARGUMENTS));
            } else if name.as_str().is_empty() && mode.is_read && arity != 1 {
                let message = "a rule without a name must have exactly one argument";
                return Err(Error::new(mixfix.span, message));
            }
        }
        self.change_notation(NotationChange::Syntax(SyntaxRule {
            constant: (!name.as_str().is_empty()).then_some(name),
            notation,
            categories,
        }));
        Ok(())
    }

    /// One rule of `translations` or `no_translations`.
    pub(super) fn translation(&mut self, rule: &Translation, add: bool) -> Result<()> {
        if !add {
            let text = text_of(rule, Vec::new());
            self.change_notation(NotationChange::NoTranslation(text));
            return Ok(());
        }
        self.change_notation(NotationChange::OpenTranslations);
        let sides = Side::read(self, &rule.left).and_then(|left| {
            let right = Side::read(self, &rule.right)?;
            Ok((left, right))
        });
        let (left, right) = match sides {
            Err(error) if !rule.mode.is_read => {
                warn(
                    error.span,
                    "this rule cannot be read, so it is not used for printing",
                );
                return Ok(());
            }
            sides => sides?,
        };
        let constants = self.constants_of(rule, &left, &right)?;
        if rule.mode.is_printed
            && let Some((constant, form)) = self.printed_form(&left, &right, &constants)
        {
            self.change_notation(NotationChange::PrintForm(constant, form));
        }
        if rule.mode.is_read {
            self.change_notation(NotationChange::Translation(text_of(rule, constants)));
        }
        Ok(())
    }

    /// A name on both sides is a variable, unless it is marked `CONST`.
    fn constants_of(
        &self,
        rule: &Translation,
        left: &Side,
        right: &Side,
    ) -> Result<Vec<(Name, Name)>> {
        let mut constants = Vec::new();
        for (text, side) in [(&rule.left, left), (&rule.right, right)] {
            for name in side.tree.names() {
                let is_marked = side.tree.marked.contains(&name);
                let is_shared = left.has(name) && right.has(name);
                let full = self.constant_spelt(name).or(self.isabelle_constant(name));
                match full.filter(|_| is_marked || !is_shared) {
                    _ if self.grammar().is_syntax_constant(name) => {}
                    Some(full) => constants.push((name, full)),
                    None if is_marked && rule.mode.is_read => {
                        let (name, span) = (name.as_str().into(), text.span);
                        self.known_constant(&Ident { name, span })?;
                    }
                    None => {}
                }
            }
        }
        Ok(constants)
    }

    /// How to print `c …` as the left side, if each argument of `c` is `x` or `λx. t`.
    fn printed_form(
        &self,
        left: &Side,
        right: &Side,
        constants: &[(Name, Name)],
    ) -> Option<(Name, PrintedForm)> {
        let (head, variables) = left.tree.strip_apply(left.root);
        let notation = self.grammar().syntax_notation(left.name(head)?)?.clone();
        let (head, arguments) = right.tree.strip_apply(right.root);
        let (_, constant) = *constants.iter().find(|c| Some(c.0) == right.name(head))?;
        let mut places = Vec::new();
        for (index, &argument) in arguments.iter().enumerate() {
            match right.tree[argument] {
                Node::Lambda(variable, body) => places.extend([
                    (right.name(variable)?, Slot::Variable(index)),
                    (right.name(body)?, Slot::Body(index)),
                ]),
                _ => places.push((right.name(argument)?, Slot::Argument(index))),
            }
        }
        let slot = |&variable: &NodeId| {
            let name = left.name(variable)?;
            Some(places.iter().find(|place| place.0 == name)?.1)
        };
        let slots: Vec<Slot> = variables.iter().map(slot).collect::<Option<_>>()?;
        let (arity, is_whole) = (arguments.len(), slots.len() == notation.arity());
        let form = PrintedForm {
            notation,
            slots,
            arity,
        };
        (is_whole && form.slots.len() == places.len()).then_some((constant, form))
    }
}

fn text_of(rule: &Translation, constants: Vec<(Name, Name)>) -> TranslationText {
    TranslationText {
        from: normalise(&rule.left.text).into_owned(),
        to: normalise(&rule.right.text).into_owned(),
        constants,
    }
}

/// A side of a translation.
struct Side {
    tree: Tree,
    root: NodeId,
}

impl Side {
    fn read(signature: &Signature, text: &Text) -> Result<Self> {
        let mut tree = Tree::default();
        let root = signature.grammar().parse_pattern(text, &mut tree)?;
        Ok(Self { tree, root })
    }

    fn has(&self, name: Name) -> bool {
        self.tree.names().any(|other| other == name)
    }

    fn name(&self, node: NodeId) -> Option<Name> {
        match self.tree[node] {
            Node::Name(name) => Some(name),
            Node::Notation(ref candidates) => candidates.last().copied(),
            _ => None,
        }
    }
}
