//! Composes substitutions, and extends one so that it identifies no two variables by accident.

use crate::logic::{Logic, Name, Subst, Term, TermKind, Type};

impl Logic {
    /// Extends `subst` by a new name for each other variable or type variable of `terms` whose name
    /// occurs in one of its values.
    pub(crate) fn rename_apart(&self, terms: &[Term], subst: &Subst) -> Subst {
        let mut extended = subst.clone();
        self.rename_type_variables(terms, &mut extended);
        let values: Vec<Term> = subst.terms.iter().map(|&(_, value)| value).collect();
        let introduced = self.variable_names(&values);
        let mut taken = [&introduced[..], &self.variable_names(terms)].concat();
        for variable in self.free_vars_of_all(terms) {
            if let TermKind::Var(name, ty) = self.kind(variable)
                && subst.get(variable).is_none()
                && introduced.contains(&name)
            {
                let mut new = name;
                while taken.contains(&new) {
                    new = Name::new(&format!("{new}'"));
                }
                taken.push(new);
                let renamed = self.var(new, self.instantiate_type(ty, &extended.types));
                extended.terms.push((variable, renamed));
            }
        }
        extended
    }

    /// The substitution that is `first` and then `second`, on the variables of `first`.
    pub(crate) fn compose(&self, first: &Subst, second: &Subst) -> Subst {
        let ty = |&(key, value): &_| (key, self.instantiate_type(value, &second.types));
        let term = |&(key, value): &_| (key, self.normalize(self.instantiate(value, second)));
        Subst {
            types: first.types.iter().map(ty).collect(),
            terms: first.terms.iter().map(term).collect(),
        }
    }

    fn rename_type_variables(&self, terms: &[Term], subst: &mut Subst) {
        let values = subst.terms.iter().map(|&(_, value)| value);
        let mut introduced: Vec<Type> = values.flat_map(|value| self.type_vars(value)).collect();
        for &(_, value) in &subst.types {
            self.collect_type_vars(value, &mut introduced);
        }
        let own: Vec<Type> = terms.iter().flat_map(|&t| self.type_vars(t)).collect();
        let letters = ('a'..='z').map(|letter| format!("'{letter}"));
        let mut unused = letters
            .chain((1..).map(|number| format!("'a{number}")))
            .map(|name| self.type_var(name.as_str()))
            .filter(|variable| !introduced.contains(variable) && !own.contains(variable));
        for &variable in own.iter().filter(|variable| introduced.contains(variable)) {
            if !subst.types.iter().any(|&(key, _)| key == variable) {
                subst.types.extend(unused.next().map(|new| (variable, new)));
            }
        }
    }

    fn free_vars_of_all(&self, terms: &[Term]) -> Vec<Term> {
        let mut found = Vec::new();
        for &term in terms {
            self.collect_free_vars(term, &mut found);
        }
        found
    }

    fn variable_names(&self, terms: &[Term]) -> Vec<Name> {
        let name = |variable| match self.kind(variable) {
            TermKind::Var(name, _) => Some(name),
            _ => None,
        };
        let variables = self.free_vars_of_all(terms);
        variables.into_iter().filter_map(name).collect()
    }
}
