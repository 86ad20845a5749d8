//! The graph against the Floyd-Warshall algorithm, and on chains too long to store.

use quickcheck::{Gen, QuickCheck};

use super::{Edge, Graph, Node};

const NODES: usize = 7;

/// A graph whose evidence for an edge is that edge.
fn graph_of(count: usize) -> (Graph<Edge>, Vec<Node>) {
    let mut graph = Graph::new(1000);
    let others: Vec<Node> = (1..count).map(|_| graph.add_node()).collect();
    (graph, [vec![Node::ZERO], others].concat())
}

fn shortest_paths(edges: &[Edge]) -> [[Option<i64>; NODES]; NODES] {
    let mut known =
        std::array::from_fn(|i| std::array::from_fn(|j| (i == j || i == 0).then_some(0)));
    let lower = |known: &mut [[Option<i64>; NODES]; NODES], i: usize, j: usize, weight: i64| {
        known[i][j] = Some(known[i][j].map_or(weight, |old| old.min(weight)));
    };
    for edge in edges {
        lower(&mut known, edge.from.index(), edge.to.index(), edge.weight);
    }
    for code in 0..NODES.pow(3) {
        let (k, i, j) = (code / NODES / NODES, code / NODES % NODES, code % NODES);
        if let (Some(first), Some(second)) = (known[i][k], known[k][j]) {
            lower(&mut known, i, j, first + second);
        }
    }
    known
}

/// Each change adds an edge, or now and then takes back the last few.
fn follows_the_edges(changes: Vec<(u8, u8, i8)>) -> bool {
    let (mut graph, nodes) = graph_of(NODES);
    let (mut edges, mut marks) = (Vec::new(), Vec::new());
    changes.into_iter().all(|(from, to, weight)| {
        let [from, to] = [from, to].map(|index| nodes[usize::from(index) % NODES]);
        let edge = Edge {
            from,
            to,
            weight: i64::from(weight % 4),
        };
        if from == to && !edges.is_empty() {
            let kept = edges
                .len()
                .saturating_sub(1 + edge.weight.unsigned_abs() as usize);
            graph.undo(marks[kept]);
            edges.truncate(kept);
            marks.truncate(kept);
        } else if !graph.entails(edge) && !graph.entails(edge.complement()) {
            marks.push(graph.mark());
            edges.push(edge);
            graph.add_edge(edge, Some(edge));
        }
        let expected = shortest_paths(&edges);
        nodes
            .iter()
            .flat_map(|&from| nodes.iter().map(move |&to| (from, to)))
            .all(|(from, to)| {
                let distance = graph.distance(from, to);
                let along =
                    distance.map(|_| graph.path(from, to).iter().map(|edge| edge.weight).sum());
                distance == expected[from.index()][to.index()] && along == distance
            })
    })
}

#[test]
fn distances_and_paths_are_the_shortest() {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(60, 3))
        .tests(200)
        .quickcheck(follows_the_edges as fn(_) -> _);
}

#[test]
fn a_long_chain_stays_small_and_its_cycle_is_found() {
    const LENGTH: usize = 3000;
    // The strides add the links forwards, backwards and scattered.
    for stride in [1, LENGTH - 1, 7] {
        let (mut graph, nodes) = graph_of(LENGTH + 2);
        let link = |graph: &mut Graph<Edge>, from: usize, to: usize, weight| {
            let edge = Edge {
                from: nodes[from],
                to: nodes[to],
                weight,
            };
            graph.add_edge(edge, Some(edge));
        };
        for place in (0..LENGTH).map(|step| step * stride % LENGTH) {
            link(&mut graph, place + 1, place + 2, -1);
        }
        assert!(
            graph.paths.len() < 60 * LENGTH,
            "{} paths",
            graph.paths.len()
        );
        link(&mut graph, LENGTH + 1, 1, LENGTH as i64);
        assert!(graph.negative_cycle().is_none());
        link(&mut graph, LENGTH + 1, 1, LENGTH as i64 - 1);
        let cycle = graph
            .negative_cycle()
            .expect("the chain is too long for its last edge");
        assert_eq!(cycle.iter().map(|edge| edge.weight).sum::<i64>(), -1);
        assert!(cycle.windows(2).all(|pair| pair[0].to == pair[1].from));
        assert!(
            graph.clock() < 200 * LENGTH as u64,
            "{} changes",
            graph.clock()
        );
    }
}
