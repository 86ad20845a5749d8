//! Talks to `boxwood lsp` over its standard input and output, as an editor does.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};

use crate::harness::Project;

/// Only so that a server that hangs fails its test.
const PATIENCE: Duration = Duration::from_secs(300);

struct Editor {
    project: Project,
    server: Child,
    messages: Receiver<Value>,
    version: u64,
}

/// The theories here import little, so they need no warm cache.
fn boxwood(project: &Project) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_boxwood"));
    command.current_dir(project.path());
    command.env("BOXWOOD_CACHE", project.path().join("cache"));
    command.env("TMPDIR", project.path());
    command
}

fn read_message(output: &mut impl BufRead) -> Option<Value> {
    let mut header = String::new();
    while !header.ends_with("\r\n\r\n") {
        output.read_line(&mut header).ok().filter(|&n| n > 0)?;
    }
    let length = header
        .strip_prefix("Content-Length: ")?
        .trim()
        .parse()
        .ok()?;
    serde_json::from_reader(output.take(length)).ok()
}

impl Editor {
    fn spawn(arguments: &[&str]) -> Self {
        let project = Project::new();
        let mut command = boxwood(&project);
        command.arg("lsp").args(arguments);
        let mut server = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut output)).try_for_each(|m| sender.send(m))
        });
        Self {
            project,
            server,
            messages,
            version: 0,
        }
    }

    fn start(arguments: &[&str]) -> Self {
        let mut editor = Self::spawn(arguments);
        let answer = editor.request("initialize", json!({"capabilities": {}}));
        assert_eq!(answer["result"]["capabilities"]["hoverProvider"], true);
        editor.notify("initialized", json!({}));
        editor
    }

    fn write(&mut self, bytes: &str) {
        self.server
            .stdin
            .as_mut()
            .unwrap()
            .write_all(bytes.as_bytes())
            .unwrap();
    }

    fn send(&mut self, body: &str) {
        self.write(&format!("Content-Length: {}\r\n\r\n{body}", body.len()));
    }

    fn notify(&mut self, method: &str, params: Value) {
        self.send(&json!({"jsonrpc": "2.0", "method": method, "params": params}).to_string());
    }

    fn next(&self) -> Value {
        self.messages.recv_timeout(PATIENCE).unwrap()
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(
            &json!({"jsonrpc": "2.0", "id": 7, "method": method, "params": params}).to_string(),
        );
        std::iter::repeat_with(|| self.next())
            .find(|message| message["id"] == 7)
            .unwrap()
    }

    fn uri(&self, file: &str) -> String {
        let folder = self.project.path().canonicalize().unwrap();
        format!("file://{}/{file}", folder.display())
    }

    fn open(&mut self, file: &str, text: &str) {
        self.version += 1;
        let document = json!({"uri": self.uri(file), "version": self.version, "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": document}));
    }

    fn change(&mut self, file: &str, text: &str) {
        self.version += 1;
        let document = json!({"uri": self.uri(file), "version": self.version});
        let change = json!({"textDocument": document, "contentChanges": [{"text": text}]});
        self.notify("textDocument/didChange", change);
    }

    /// The diagnostics and the log line of the next check of a theory that ends.
    fn checked(&self, theory: &str) -> (Vec<Value>, String) {
        let mut last = Value::Null;
        loop {
            let params = self.next()["params"].take();
            match params["message"]
                .as_str()
                .and_then(|log| log.strip_prefix(theory))
            {
                Some(log) => return (last["diagnostics"].as_array().unwrap().clone(), log.into()),
                None => last = params,
            }
        }
    }

    fn ask(&mut self, what: &str, file: &str, position: Value) -> Value {
        let place = json!({"textDocument": {"uri": self.uri(file)}, "position": position});
        let answer = self.request(&format!("textDocument/{what}"), place);
        assert!(answer["error"].is_null(), "{answer}");
        answer["result"].clone()
    }

    fn hover(&mut self, text: &str, needle: &str) -> String {
        let hover = self.ask("hover", "Test.thy", at(text, needle));
        hover["contents"]["value"]
            .as_str()
            .unwrap_or_default()
            .to_owned()
    }

    fn status(&mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

/// The position at which `needle` first starts.
fn at(text: &str, needle: &str) -> Value {
    let before = &text[..text.find(needle).unwrap()];
    let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
    json!({"line": before.matches('\n').count(), "character": column})
}

fn theory(commands: &str) -> String {
    format!("theory Test imports Logic_Thms begin\n{commands}\nend\n")
}

fn assert_says(diagnostic: &Value, severity: u8, part: &str) {
    let message = diagnostic["message"].as_str().unwrap();
    assert!(
        message.contains(part) && diagnostic["severity"] == severity,
        "{diagnostic}"
    );
}

#[test]
fn diagnostics_follow_the_buffer_and_only_changed_proofs_run() {
    let mut editor = Editor::start(&[]);
    let text = theory(
        r#"definition odd :: "bool ⇒ bool" where "odd p = p"
lemma fine: "p ⟹ p ∨ q" by auto2
lemma wrong [resolve]: "odd p" by  auto2
lemma rests: "odd False" by auto2
value "True ∧ False""#,
    );
    editor.open("Test.thy", &text);
    let (found, log) = editor.checked("Test");
    assert_eq!(
        (found.len(), &*log),
        (3, ": 3 tried, 0 reused"),
        "{found:?}"
    );
    assert_says(
        &found[0],
        1,
        "counterexample, so the lemma is false:\n  p = False",
    );
    assert_eq!(found[0]["range"]["start"], at(&text, "by  auto2"));
    assert_says(&found[1], 2, "rests rests on Test.wrong");
    assert_says(&found[2], 3, "value: False");

    editor.change("Test.thy", &text.replacen("by auto2", "sorry", 1));
    let (found, log) = editor.checked("Test");
    assert_eq!(log, ": 1 tried, 2 reused");
    assert_says(&found[0], 2, "fine failed");

    editor.change("Test.thy", &theory(r#"lemma fine: "p ⟹ p" by auto2"#));
    assert_eq!(editor.checked("Test").0, [] as [Value; 0]);
    assert!(!editor.project.path().join("certs").exists());
}

#[test]
fn warnings_show_at_their_place_and_in_the_header_of_an_importer() {
    let mut editor = Editor::start(&[]);
    let text = theory("lemma fine: \"p ⟹ p\" by auto2\nML ‹val x = 1›");
    editor.open("Test.thy", &text);
    let (found, _) = editor.checked("Test");
    assert_eq!(found.len(), 1, "{found:?}");
    assert_says(&found[0], 2, "ML");
    assert_eq!(found[0]["range"]["start"], at(&text, "ML"));

    let user = "theory User imports Test begin end";
    editor.open("User.thy", user);
    let (found, _) = editor.checked("User");
    assert_eq!(found.len(), 1, "{found:?}");
    assert_says(&found[0], 2, "Test.thy:3:1: ");
    assert_eq!(found[0]["range"]["start"], at(user, "Test"));
}

#[test]
fn positions_count_utf16_units_with_any_line_end() {
    let mut editor = Editor::start(&[]);
    let text = theory("(* 𝒜😀 *) lemma a: \"𝒜 ∧ é\" by auto2\n(* 😀 *) declare nothing [forward]");
    let text = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    editor.open("Test.thy", &text);
    let range = json!({"start": {"line": 2, "character": 17}, "end": {"line": 2, "character": 24}});
    assert_eq!(editor.checked("Test").0[0]["range"], range);
    assert_eq!(editor.hover(&text, "é"), "é :: bool");
    let hover = editor.ask("hover", "Test.thy", at(&text, "Logic_Thms"));
    assert_eq!(hover["range"]["start"], json!({"line": 0, "character": 21}));
    let beyond = json!({"line": 99, "character": 99});
    assert_eq!(editor.ask("hover", "Test.thy", beyond), Value::Null);
}

#[test]
fn hover_shows_types_statements_and_goals_even_after_a_failed_line() {
    let mut editor = Editor::start(&[]);
    let text = theory(
        r#"definition twice :: "('a ⇒ 'a) ⇒ 'a ⇒ 'a" where [rewrite]: "twice f x = f (f x)"
lemma a: "∀y. twice g y ⟹ ∃z. r z ⟹ q" @proof
  @have "False"
  @obtain w where "r w"
  @case "twice Not q"
@qed
lemmas b = twice_def"#,
    );
    editor.open("Test.thy", &text);
    let instance = "Test.twice :: (bool ⇒ bool) ⇒ bool ⇒ bool";
    assert_eq!(editor.hover(&text, "twice g"), instance);
    assert_eq!(editor.hover(&text, "g y"), "g :: bool ⇒ bool");
    assert_eq!(editor.hover(&text, "y ⟹"), "y :: bool");
    assert!(editor.hover(&text, "twice Not").starts_with(instance));
    let fact = editor.hover(&text, "twice_def");
    assert!(
        fact.starts_with("Test.twice_def [rewrite") && fact.contains("f (f x)"),
        "{fact}"
    );
    let goal = editor.hover(&text, "@case");
    assert!(goal.starts_with("goal before this line:"), "{goal}");
    assert!(goal.contains("\n  False\n  r w\n  ⊢ q"), "{goal}");
    assert!(
        editor
            .hover(&text, "@qed")
            .ends_with("¬ twice Not q\n  ⊢ q")
    );
}

#[test]
fn definitions_are_found_in_imports_and_edits_there_reach_the_importer() {
    let mut editor = Editor::start(&[]);
    let lower = "theory Lower imports Logic_Thms begin\ntype_synonym flag = bool\n\
        definition \"on = True\"\nlemma is_on: \"on = on\" by auto2\nend";
    let text = "theory Test imports Lower begin\nlemma \"(x::flag) ⟹ x ∨ on\" by auto2\n\
        lemmas all = is_on on_def not_not\nend";
    editor.project.write("é t/Lower.thy", lower);
    editor
        .project
        .write("é t/Test.thy", "not what the editor has");
    let (file, import) = ("%C3%A9%20t/Test.thy", "%C3%A9%20t/Lower.thy");
    editor.open(file, text);
    assert_eq!(editor.checked("Test").0, [] as [Value; 0]);
    for (used, declared) in [
        ("Lower", "Lower"),
        ("flag", "flag"),
        ("on\"", "on ="),
        ("is_on", "is_on"),
        ("on_def", "on ="),
    ] {
        let found = editor.ask("definition", file, at(text, used));
        assert_eq!(found["uri"], editor.uri(import), "{used}");
        assert_eq!(found["range"]["start"], at(lower, declared), "{used}");
    }
    let found = editor.ask("definition", file, at(text, "not_not"));
    let copy = Path::new(
        found["uri"]
            .as_str()
            .unwrap()
            .strip_prefix("file://")
            .unwrap(),
    );
    let library = std::fs::read_to_string(copy).unwrap();
    assert_eq!(found["range"]["start"], at(&library, "not_not:"));

    editor.open(import, &lower.replace("is_on", "renamed"));
    assert_says(&editor.checked("Test").0[0], 1, "unknown fact `is_on`");
    editor.change(
        import,
        &lower.replace("end", "declare nothing [forward] end"),
    );
    let (found, _) = editor.checked("Test");
    assert_says(&found[0], 1, "Lower.thy:5:9: unknown fact `nothing`");
    assert_eq!(found[0]["range"]["start"], at(text, "Lower"));
}

#[test]
fn stale_work_is_cancelled_and_never_cached() {
    let endless = ["--steps", "4000000000"];
    let mut editor = Editor::start(&[&endless[..], &["--timeout", "9999"]].concat());
    let slow = theory(r#"lemma a: "∀x y. P x ⟶ P y ⟶ P (f x y) ⟹ P c ⟹ q" by auto2"#);
    editor.open("Test.thy", &slow);
    assert_eq!(editor.hover(&slow, "q\""), "q :: bool");
    editor.change("Test.thy", &theory(""));
    assert_eq!(editor.checked("Test").0, [] as [Value; 0]);

    editor.change("Test.thy", &slow);
    assert_eq!(editor.hover(&slow, "q\""), "q :: bool");
    let document = json!({"textDocument": {"uri": editor.uri("Test.thy")}});
    editor.notify("textDocument/didClose", document);
    editor.open("Other.thy", "theory Other begin end");
    editor.checked("Other");
    editor.project.write("Test.thy", slow);
    let mut prove = boxwood(&editor.project);
    prove
        .args(["prove", "Test.thy", "--timeout", "0.1"])
        .args(endless);
    let output = prove.output().unwrap();
    let report = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(report.contains("the search ran out of time"), "{report}");
}

#[test]
fn the_outline_nests_in_sections() {
    let mut editor = Editor::start(&[]);
    let commands = r#"section ‹One› definition "c = True" subsection ‹Inner› lemma a: "c" sorry
section ‹Two› datatype t = A fun f where "f A = A""#;
    editor.open("Test.thy", &theory(commands));
    fn names(symbols: &Value) -> String {
        let one = |s: &Value| format!("{}({})", s["name"].as_str().unwrap(), names(&s["children"]));
        symbols.as_array().unwrap().iter().map(one).collect()
    }
    let outline = editor.ask("documentSymbol", "Test.thy", Value::Null);
    assert_eq!(names(&outline), "One(c()Inner(a()))Two(t()f())");
    assert_eq!(
        outline[0]["range"]["end"],
        at(&theory(commands), "\nsection ‹Two")
    );
}

#[test]
fn symbols_complete_in_the_style_of_the_file() {
    let mut editor = Editor::start(&[]);
    for (text, new) in [("𝒜 \\<fora>", "∀"), ("𝒜 \\<fora> \\<and>", "\\<forall>")] {
        editor.open("Test.thy", text);
        let items = editor.ask("completion", "Test.thy", at(text, ">"))["items"].take();
        let range =
            json!({"start": {"line": 0, "character": 3}, "end": {"line": 0, "character": 10}});
        assert_eq!(items.as_array().unwrap().len(), 1);
        assert_eq!(
            items[0]["textEdit"],
            json!({"range": range, "newText": new})
        );
        assert_eq!(
            editor.ask("completion", "Test.thy", at(text, " ")),
            json!([])
        );
    }
}

#[test]
fn bad_messages_are_refused_and_the_session_goes_on() {
    let mut editor = Editor::spawn(&[]);
    let code = |answer: Value| answer["error"]["code"].as_i64();
    assert_eq!(code(editor.request("shutdown", Value::Null)), Some(-32002));
    assert_eq!(code(editor.request("initialize", json!({}))), None);
    editor.send("{\"id\": ");
    assert_eq!(code(editor.next()), Some(-32700));
    editor.send("[1]");
    assert_eq!(code(editor.next()), Some(-32600));
    editor.write("no header\n\nContent-Length: many\r\n\r\n{}");
    editor.notify("textDocument/didOpen", json!(3));
    assert_eq!(code(editor.request("unknown", Value::Null)), Some(-32601));
    assert_eq!(
        code(editor.request("textDocument/hover", json!([]))),
        Some(-32602)
    );
    editor.open("Test.thy", "theory");
    assert_eq!(editor.hover("theory", "theory"), "");
    assert_eq!(
        editor.request("shutdown", Value::Null).get("result"),
        Some(&Value::Null)
    );
    assert_eq!(code(editor.request("unknown", Value::Null)), Some(-32600));
    editor.notify("exit", Value::Null);
    assert_eq!(editor.status(), Some(0));
}

#[test]
fn leaving_without_a_shutdown_gives_status_1() {
    let mut editor = Editor::start(&[]);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.status(), Some(1));
    let mut editor = Editor::start(&[]);
    editor.write("Content-Length: 99999999999999\r\n\r\n");
    drop(editor.server.stdin.take());
    assert_eq!(editor.status(), Some(1));
}

#[test]
fn groups_classes_and_locales_are_in_the_outline_and_have_their_definitions() {
    let mut editor = Editor::start(&[]);
    let text = r#"theory Test imports Main begin
datatype s = S | T t and t = U s
fun f and g where "f S = True" | "f (T y) = g y" | "g (U x) = f x"
class marked = fixes mark :: "'a ⇒ bool" assumes is_marked: "mark x"
locale l = fixes k :: bool begin definition "d = k" lemma is_k: "d = k" by (rule d_def) end
interpretation p: l True .
lemma (in l) one: "d ∨ mark (x :: 'a::marked) ∨ g (U S)" using is_marked by simp
lemmas two = p.is_k
end"#;
    editor.open("Test.thy", text);
    let outline = editor.ask("documentSymbol", "Test.thy", Value::Null);
    let names = outline
        .as_array()
        .unwrap()
        .iter()
        .map(|s| s["name"].as_str().unwrap());
    assert_eq!(
        Vec::from_iter(names).join(" "),
        "s t f g marked l d is_k one two"
    );
    for (used, declared) in [
        ("g (U S)", "g where"),
        ("U S)", "U s"),
        ("mark (x", "mark ::"),
        ("is_marked by", "is_marked:"),
        ("d ∨", "d = k\" lemma"),
        ("p.is_k", "is_k:"),
    ] {
        let found = editor.ask("definition", "Test.thy", at(text, used));
        assert_eq!(found["range"]["start"], at(text, declared), "{used}");
    }
    assert_eq!(editor.hover(text, "d ∨"), "d :: bool");
}
