//! A real bug in a case study makes the proof about it fail.

use crate::harness::{Project, workspace};

/// Proves a copy of a file of `suites/` in which `right`, which occurs once, has become `wrong`.
#[track_caller]
fn assert_caught(file: &str, right: &str, wrong: &str, theorem: &str) {
    let (project, suites) = (Project::new(), workspace().join("suites"));
    for folder in std::fs::read_dir(&suites).unwrap() {
        for entry in std::fs::read_dir(folder.unwrap().path())
            .into_iter()
            .flatten()
        {
            let path = entry.unwrap().path();
            let name = path.strip_prefix(&suites).unwrap().to_str().unwrap();
            project.write(name, std::fs::read(&path).unwrap());
        }
    }
    let text = std::fs::read_to_string(suites.join(file)).unwrap();
    assert_eq!(text.matches(right).count(), 1, "{right}");
    project.write(file, text.replace(right, wrong));
    let run = project.prove(&[file]);
    assert!(run.errors.is_empty(), "{:#?}", run.errors);
    assert_eq!(run.status(theorem), "failed");
    assert_ne!(run.theorem(theorem).failure["cause"], "internal");
}

#[test]
fn a_queue_whose_index_is_not_updated() {
    let file = "priority_queue/Priority_Queue_Impl.thy";
    assert_caught(
        file,
        "Array.upd (fst y) (Some i) (index_of h);",
        "",
        "exchange_rule",
    );
}

#[test]
fn a_queue_that_sifts_towards_the_larger_child() {
    let right = "priority q (2 * k + 2) < priority q (2 * k + 1)";
    let wrong = "priority q (2 * k + 1) < priority q (2 * k + 2)";
    assert_caught(
        "priority_queue/Priority_Queue.thy",
        right,
        wrong,
        "too_large_sinks",
    );
}

#[test]
fn dijkstra_that_forgets_the_distance_so_far() {
    let (right, wrong) = ("queue_change h v (d + e)", "queue_change h v e");
    assert_caught("dijkstra/Dijkstra_Impl.thy", right, wrong, "relax_rule");
}

#[test]
fn dijkstra_that_follows_edges_backwards() {
    assert_caught(
        "dijkstra/Dijkstra.thy",
        "min (d + w u v)",
        "min (d + w v u)",
        "invariant_step",
    );
}

#[test]
fn a_union_that_links_a_node_and_not_its_root() {
    let file = "union_find/Union_Find_Impl.thy";
    assert_caught(file, "uf_link u ci cj", "uf_link u i cj", "uf_union_rule");
}

#[test]
fn a_compression_that_never_moves_on() {
    let file = "union_find/Union_Find_Impl.thy";
    let (right, wrong) = ("uf_compress ni ci p", "uf_compress i ci p");
    assert_caught(file, right, wrong, "uf_compress_rule");
}

#[test]
fn a_red_black_tree_with_a_wrong_rotation() {
    let right = "Node (Node a Black x b) Red y (balance_right c z (paint Red d))";
    let wrong = "Node (Node a Black x c) Red y (balance_right b z (paint Red d))";
    assert_caught(
        "red_black_tree/Red_Black_Tree.thy",
        right,
        wrong,
        "entries_refill_left",
    );
}

#[test]
fn a_red_black_tree_that_forgets_to_recolour() {
    let (right, wrong) = ("d ← paint_impl Red (right m);", "let d = right m;");
    assert_caught(
        "red_black_tree/Red_Black_Tree_Impl.thy",
        right,
        wrong,
        "refill_left_rule",
    );
}

#[test]
fn a_binary_search_that_skips_an_entry() {
    let (right, wrong) = ("x (middle + 1) high", "x (middle + 2) high");
    assert_caught(
        "common/Arrays_Impl.thy",
        right,
        wrong,
        "search_between_rule",
    );
}

#[test]
fn a_binary_search_that_never_ends() {
    let (right, wrong) = ("x (middle + 1) high", "x middle high");
    assert_caught(
        "common/Arrays_Impl.thy",
        right,
        wrong,
        "search_between_rule",
    );
}

#[test]
fn a_copy_with_its_arguments_swapped() {
    let (right, wrong) = ("array_copy (buffer d) b", "array_copy b (buffer d)");
    assert_caught(
        "common/Dynamic_Array.thy",
        right,
        wrong,
        "dynamic_push_rule",
    );
}

#[test]
fn a_push_past_the_end_of_the_array() {
    let (right, wrong) = ("used d < capacity", "used d ≤ capacity");
    assert_caught(
        "common/Dynamic_Array.thy",
        right,
        wrong,
        "dynamic_push_rule",
    );
}

#[test]
fn a_reversal_that_loses_a_pointer() {
    let (right, wrong) = (
        "r := Node (val n) q; reverse_onto",
        "r := Node (val n) None; reverse_onto",
    );
    assert_caught("common/Linked_List.thy", right, wrong, "reverse_onto_rule");
}

#[test]
fn a_merge_sort_that_never_ends() {
    let (right, wrong) = ("if b = None then return a", "if a = None then return b");
    assert_caught("common/Linked_List.thy", right, wrong, "merge_sort_rule");
}

#[test]
fn a_quicksort_that_leaves_out_an_entry() {
    let (right, wrong) = ("quicksort_range a (p + 1) u", "quicksort_range a (p + 2) u");
    assert_caught(
        "common/Quicksort_Impl.thy",
        right,
        wrong,
        "quicksort_range_rule",
    );
}

#[test]
fn a_deletion_that_joins_the_subtrees_the_wrong_way_round() {
    let (right, wrong) = ("btree_join lp rp", "btree_join rp lp");
    assert_caught("common/BST_Impl.thy", right, wrong, "btree_delete_rule");
}

#[test]
fn an_interval_tree_with_a_stale_maximum() {
    let right = "l ← add_impl x (left c); fill q l (item c) (right c)";
    let wrong = "l ← add_impl x (left c); q := Cell l (item c) (greatest c) (right c); return p";
    assert_caught(
        "interval_tree/Interval_Tree_Impl.thy",
        right,
        wrong,
        "add_rule",
    );
}

#[test]
fn an_interval_search_that_misses_a_shared_endpoint() {
    let (right, wrong) = ("low x ≤ reach l", "low x < reach l");
    assert_caught(
        "interval_tree/Interval_Tree.thy",
        right,
        wrong,
        "search_correct",
    );
}

#[test]
fn a_sweep_that_leaves_before_it_enters() {
    let (right, wrong) = ("then leaves e else index", "then leaves d else index");
    assert_caught(
        "rectangle_intersection/Rectangles.thy",
        right,
        wrong,
        "enter_before_leave",
    );
}
