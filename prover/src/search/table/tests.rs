use super::{Description, Explanation, RewriteTable, Shape, Why};
use crate::logic::{Logic, Type};
use crate::search::fixture::{check, naive_classes};
use crate::search::index::Symbol;
use crate::search::storage::Key;
use crate::search::{Literal, Node};

#[test]
fn the_table_agrees_with_naive_congruence_through_undo_and_explains_itself() {
    fn property(actions: Vec<(u8, u8, u8)>) {
        let (logic, mut table) = (Logic::new(), RewriteTable::default());
        let (mut shapes, mut equations, mut marks) = (Vec::new(), Vec::new(), Vec::new());
        let mut present = Vec::new();
        let add = |table: &mut RewriteTable, shapes: &mut Vec<Shape>, shape| {
            shapes.push(shape);
            let node = table.allocate(Description {
                term: logic.fresh("n", Type::BOOL),
                ty: Type::BOOL,
                shape,
                name: "n".into(),
                symbol: Symbol::from_index(0),
                followed_as: None,
                operands: Box::default(),
            });
            table.insert(node);
            node
        };
        // The first two are the truth values, which the model does not know.
        present.extend(
            (0..6)
                .map(|_| add(&mut table, &mut shapes, Shape::Leaf))
                .skip(2),
        );
        for (action, a, b) in actions {
            let [a, b] = [a, b].map(|index| present[usize::from(index) % present.len()]);
            match action % 8 {
                0..=3 => present.push(add(&mut table, &mut shapes, Shape::App(a, b))),
                4 | 5 => {
                    table.equate(
                        a,
                        b,
                        Why::Fact(Literal::new(Node(equations.len() as u32), true)),
                    );
                    equations.push((a, b));
                }
                6 => {
                    table.open_box();
                    marks.push((present.len(), equations.len()));
                }
                _ => {
                    let Some((nodes, known)) = marks.pop() else {
                        continue;
                    };
                    table.close_boxes(marks.len());
                    present
                        .drain(nodes..)
                        .for_each(|node| shapes[node.index()] = Shape::Leaf);
                    equations.truncate(known);
                }
            }
            while let Some(edge) = table.next_merge() {
                table.union(edge);
            }
            let model = naive_classes(&shapes, &equations);
            for (&x, &y) in present
                .iter()
                .flat_map(|x| present.iter().map(move |y| (x, y)))
            {
                assert_eq!(
                    table.root(x) == table.root(y),
                    model[x.index()] == model[y.index()]
                );
            }
            if table[a].present && table[b].present && table.root(a) == table.root(b) {
                let used: Vec<_> = Explanation::of(&table, [(a, b)])
                    .facts()
                    .map(|fact| equations[fact.atom().index()])
                    .collect();
                let model = naive_classes(&shapes, &used);
                assert_eq!(model[a.index()], model[b.index()]);
            }
        }
    }
    check(300, property as fn(_));
}
