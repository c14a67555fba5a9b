//! Tables as people write them.

use foata_oracle::random::for_seeds;

use crate::common::{check, fault, offered, opened, outline, refusal};

const TWO: &str = ">s t* | s -a- t; s -b- s; t -a- t; t -b- s";
const CYCLE: &str = ">s t* | s -a- t; t -b- s";

#[test]
fn a_column_is_flags_only_if_its_cells_are_and_that_is_said() {
    let letters = fault("letter-start.csv");
    check(&letters, ">0 1* | 0 -start- 1; 1 -stop- 0", "“start” was read as a letter");
    assert_eq!(outline(&offered(&letters, "“start” as flags").project), ">0 1* | 1 -stop- 0");
    check("state,accept,reject\n->0,1,\n*1,,0", ">0 1* | 0 -accept- 1; 1 -reject- 0", "a letter");
    check("state,start,end\n->s,t,\n*t,,s", ">s t* | s -start- t; t -end- s", "“start” and “end”");
    check("q,a,final\n->s,u,\nu,,u", ">s u | s -a- u; u -final- u", "“final” was read as a letter");
    check("q,e,f\n->0,1,0\n*1,0,1", ">0 1* | 0 -e- 1; 0 -f- 0; 1 -e- 0; 1 -f- 1", "");

    let flags = "state,start,final,a\n0,1,0,1\n1,0,1,0";
    check(flags, ">0 1* | 0 -a- 1; 1 -a- 0", "“start” was read as marking the initial state");
    let other = offered(flags, "“start” and “final” as letters");
    assert_eq!(other.project.draft.letters, ["a", "final", "start"]);
}

#[test]
fn flags_are_read_in_any_spelling() {
    check(&fault("excel-french.csv"), ">q0 q1* | q0 -a- q1; q1 -a- q0", "marking the accepting");
    for table in [
        "Zustand;Start;Endzustand;a;b\ns;WAHR;FALSCH;t;s\nt;FALSCH;WAHR;t;s",
        "Estado,a,b,Inicial,Aceptación\ns,t,s,Sí,No\nt,t,s,No,Sí",
        "is_start,isFinal,state,a,b\nTrue,False,s,t,s\nFalse,True,t,t,s",
        "δ;a;b;F\n->s;t;s;0\nt;t;s;1",
        "state,a,b,Accepting state?\n->s,t,s,reject\nt,t,s,accept",
        "state,type,a,b\ns,start,t,s\nt,final,t,s",
        "kind,state,a,b\n\"initial, non-accepting\",s,t,s\nF,t,t,s",
    ] {
        check(table, TWO, "not as a letter");
    }
}

#[test]
fn marks_are_read_in_any_spelling() {
    check(&fault("dash-initial.csv"), TWO, "“-” was read as initial");
    check("q,a,b\ns-,t,s\nt+,t,s", TWO, "“+” as accepting");
    check("q,a,b\n=-s,t,s\n=+t,t,s", TWO, "“+” as accepting");
    check("q,a,b\n+s,t,s\n*t,t,s", TWO, "“+” was read as initial");
    check("q,a\n±s,s", ">s* | s -a- s", "“-” was read as initial");
    check("q,a,b\ns (start),t,s\nt (final),t,s", TWO, "");
    check("| **State** | a | b |\n|:-:|--|--|\n| → **s** | t | s |\n| \\*t | `t` | s |", TWO, "");
    check("q,u,d\n-1,0,\n->0,1,-1\n*1,,0", "-1 >0 1* | -1 -u- 0; 0 -d- -1; 0 -u- 1; 1 -d- 0", "");
}

#[test]
fn a_cell_holds_a_set_of_targets_in_any_spelling() {
    let expected = ">s t* | s -a- t; s -b- s; t -a- s; t -a- t; t -b- s";
    check(&fault("bracket-targets.csv"), expected, "");
    for set in ["{s,t}", "\"{s, t}\"", "[s;t]", "\"['s', 't']\"", "(s,t)", "s t", "s|t", "s/t"] {
        check(&format!("state,a,b,c\n->s,t,s,{{}}\n*t,{set},s,[]"), expected, "");
    }
    check("q,a\n->0,1.0\n*1,NaN", ">0 1* | 0 -a- 1", "“NaN” was read as no target");
    check("q,a\n->0,1\n*1,-1", ">0 1* | 0 -a- 1", "“-1” was read as no target");
}

#[test]
fn a_state_named_by_a_set_is_one_state() {
    let table = "q,a\n->{s},{s,t}\n*{s,t},\"{t, s}\"";
    check(table, ">{s} {s,t}* | {s,t} -a- {s,t}; {s} -a- {s,t}", "");
    check(
        "q,a\n->(0,1),(1,0)\n*(1,0),(1,1)",
        ">(0,1) (1,0)* (1,1) | (0,1) -a- (1,0); (1,0) -a- (1,1)",
        "no row",
    );
}

#[test]
fn a_header_may_be_short_absent_or_unusual() {
    check("a,b\n->s,t,s\n*t,t,s", TWO, "one cell short");
    check("Q/Σ,a,b\n->s,t,s\n*t,t,s", TWO, "");
    check("State,Input,\n,a,b\n->s,t,s\n*t,t,s", TWO, "taken as the title");
    check("DFA,week 3,draft\nq,a,b\n->s,t,s\n*t,t,s", TWO, "taken as the title");
    check(",state,a,b\n0,->s,t,s\n1,*t,t,s", TWO, "Left out");
    check("q,a,b,token\n->s,t,s,\n*t,t,s,NUMBER", TWO, "the column “token”");
    check("q,a,b\n->s,t,s\n*t,t,s\n* = accepting", TWO, "comments: 1 line");
    check("q,a,b\n# the start\n->s,t,s\n*t,t,s", TWO, "comments: 1 line");
    check("->s,t,s\n*t,t,s", ">s t* | s -0- t; s -1- s; t -0- t; t -1- s", "no header");
    check("q,(,)\n->s,t,\n*t,,s", ">s t* | s -(- t; t -)- s", "");
}

#[test]
fn a_slip_in_the_first_row_does_not_make_it_the_header() {
    let table = "DFA,a,b\n->s,t,slip\n*t,t,t";
    check(table, ">s t* slip | s -a- t; s -b- slip; t -a- t; t -b- t", "“slip” (line 2)");
}

#[test]
fn a_slip_in_an_edge_list_is_pointed_out() {
    let table = "from,letter,to\n->s,a,T\n*t,b,s";
    check(table, ">s t* T | s -a- T; t -b- s", "perhaps mistyped: “t” and “T”");
    check("from,letter,to\n->s,a,*t\nt,b,", ">s t* | s -a- t", "want of a target: line 3");
    let declared = "start: 0\nalphabet: a\n0,slip\n1,0\n2,1";
    check(declared, ">0 1 2 slip | 0 -a- slip; 1 -a- 0; 2 -a- 1", "“slip” (line 3)");
}

#[test]
fn a_lexers_table_may_be_mostly_dead() {
    let table = "state,a,b,c\ns,t,dead,dead\nt,dead,dead,dead";
    assert_eq!(opened(table).project.draft.transitions.len(), 6);
}

#[test]
fn spaces_and_drawn_lines_can_separate_cells() {
    check("δ     a  b\n-> s  t  s\n * t  t  s", TWO, "");
    check("      a  b\n->s   t  s\n*t    t  s", TWO, "one cell short");
    check("δ   | a b\n----+----\n->s | t s\n*t  | t s", TWO, "");
    check("┌──┬─┬─┐\n│q │a│b│\n├──┼─┼─┤\n│→s│t│s│\n│*t│t│s│\n└──┴─┴─┘", TWO, "");
    check("q a\n->s {s, t}\n*t {}", ">s t* | s -a- s; s -a- t", "");
}

#[test]
fn the_states_may_run_along_the_top() {
    check(",->s,*t\na,t,t\nb,s,s", TWO, "each row as a letter");
    check("δ,s,t\na,t,t\nb,s,s\nstart,s\nfinal,t", TWO, "each row as a letter");
    check(",s,t\n->s,b,a\n*t,b,a", TWO, "from its row’s state to its column’s");
    check(",s,t\n->s,,\"a,b\"\n*t,-,-", ">s t* | s -a- t; s -b- t", "from its row’s state");
}

#[test]
fn an_edge_list_is_known_by_the_headings_that_people_use() {
    check(&fault("edge-list.csv"), CYCLE, "");
    for header in [
        "source,action,target",
        "Current State,Input Symbol,Next State",
        "src,label,dst",
        "from_state,on,to_state",
        "start,symbol,end",
        "Start state,Input,Final state",
        "origen,símbolo,destino",
    ] {
        check(&format!("{header}\n->s,a,t\n*t,b,s"), CYCLE, "");
    }
    check("source,target,label,weight\n->s,t,a,1\n*t,s,b,1", CYCLE, "the column “weight”");
    check("from,what,to\n->s,a,t\n*t,b,s", CYCLE, "its letter in “what”");
    check("from,letter,to\n->s,,t\n*t,b,\"s,t\"", ">s t* | s -- t; t -b- s; t -b- t", "as ε");
}

#[test]
fn an_edge_list_is_known_by_its_cells() {
    check("->s,a,t\n*t,b,s", CYCLE, "its letter in column 2");
    check("->s,t,a\n*t,s,b", CYCLE, "its letter in column 3");
    check("->s a t\n*t b s", CYCLE, "its letter in column 2");
    check("here,by,there\n->s,a,t\n*t,b,s", CYCLE, "its letter in “by”");
    check("0,0,1\n0,1,0\n1,0,1\n1,1,1", "0 1 | 0 -0- 1; 0 -1- 0; 1 -0- 1; 1 -1- 1", "column 2");
}

#[test]
fn where_the_shape_is_unclear_the_other_one_is_offered() {
    let letters = "state,read,next\n->s,t,s\n*t,s,t";
    check(letters, ">s t* | s -next- s; s -read- t; t -next- t; t -read- s", "could also be");
    let edges = offered(letters, "a row for each transition");
    assert_eq!(outline(&edges.project), ">s t* | s -t- s; t -s- t");
    assert!(edges.offers[0].label.contains("a row for each state"));

    let unnamed = "x,y,z\n->s,a,t\n*t,b,s";
    assert_eq!(outline(&offered(unnamed, "a row for each transition").project), CYCLE);
    assert_eq!(opened("q,a,b\n->s,t,s\n*t,t,s").offers, []);
}

#[test]
fn an_edge_lists_flags_are_read() {
    let expected = ">q0 q1* | q0 -a- q1; q1 -b- q0";
    check(&fault("edges-flags.csv"), expected, "a row’s source is accepting");
    check("from,letter,to,start,final\nq0,a,q1,q0,q1\nq1,b,q0,,", expected, "naming the states");
    check("from,letter,to,final\n->s,a,t,\nt,,,yes", ">s t* | s -a- t", "source is accepting");
    let of_targets = "from,letter,to,final\n->s,a,t,yes\ns,b,s,no";
    check(of_targets, ">s t* | s -a- t; s -b- s", "a row’s target is accepting");
}

#[test]
fn rows_beside_the_table_may_list_the_marks() {
    for table in [
        "#START,s\n#FINAL,t\n\ns,a,t\nt,b,s",
        "from,letter,to\ns,a,t\nt,b,s\nstart,s,\naccepting,t,",
        "States: s, t\nAlphabet: a, b\nStart state: s\nFinal states: {t}\n\
         Transitions:\ns,a,t\nt,b,s",
        "Start state: s\nF = {t}\ns a t\nt b s",
        "initial state\ns\n\nalphabet\na,b\n\nmatrix\ns,t,-\nt,-,s\n\nfinal states\nt",
    ] {
        check(table, CYCLE, "as the accepting states");
    }
    let tuple = "# homework\nMachine 1\nby me\ns,t\na,b\ns\nt\ns,a,t\nt,~,s";
    check(tuple, ">s t* | s -a- t; t -- s", "“~” is not among the letters");
    check("s,t,u\na,b\ns\nu\ns,a,t\nt,b,u", ">s t u* | s -a- t; t -b- u", "Lines 1 to 4");
    let states = "q,a,b\nstart,final,\nfinal,start,final";
    check(states, "start final | final -a- start; final -b- final; start -a- final", "no initial");
}

#[test]
fn a_letter_without_arrows_is_kept() {
    assert_eq!(opened("q,a,b\n->*s,s,-").project.draft.letters, ["a", "b"]);
}

#[test]
fn a_table_that_cannot_be_read_says_where_and_what_to_do() {
    let formula = refusal(&fault("excel-name-error.csv"));
    assert!(formula.starts_with("line 2, column 1: the spreadsheet took this cell for a formula"));
    assert!(formula.contains("type '->q0"));
    for (table, message) in [
        ("q;a\ns;s\n#NOM?;s", "line 3, column 1: the spreadsheet"),
        ("q,a\nErr:510,s\ns,s", "line 2, column 1: the spreadsheet"),
        ("q,a,b\n->s,t,s\nt,t,s\ns,s,s", "line 4, column 1: “s” has a row already"),
        ("from,letter,to\ns,a,b,t", "line 2, column 4: “t” lies beyond"),
        ("from,letter,to,final\ns,a,t,perhaps", "line 2, column 4: “perhaps” is neither"),
        ("q,final,a\n->s,TRUE,t\nt,FLASE,s", "line 3, column 2: “FLASE” is neither yes nor no"),
        ("the source of a letter is its target\nor so they say", "this is not a project"),
        ("name,age,town\nAda,36,London\nAlan,41,Leeds", "this is not a project"),
        ("> see you soon\n> or not at all", "this is not a project"),
    ] {
        assert!(refusal(table).contains(message), "{}", refusal(table));
    }
}

/// No guess about shapes may spoil a plain table, whatever its states and letters are called.
#[test]
fn any_plain_table_or_edge_list_is_read_exactly() {
    const NAMES: [[&str; 4]; 5] = [
        ["0", "1", "2", "3"],
        ["q0", "q1", "q2", "q3"],
        ["a", "b", "c", "d"],
        ["I", "F", "S", "Q"],
        ["start", "final", "accept", "dead"],
    ];
    const LETTERS: [[&str; 3]; 3] = [["0", "1", "2"], ["a", "b", "f"], ["start", "end", "input"]];
    for_seeds(3000, |rng| {
        let names = &NAMES[rng.usize(..NAMES.len())][..rng.usize(2..=4)];
        let letters = &LETTERS[rng.usize(..LETTERS.len())][..rng.usize(1..=3)];
        let corner = ["state", "", "δ"][rng.usize(..3)];
        let mut matrix = format!("{corner},{}", letters.join(","));
        let mut edges = String::from("from,letter,to");
        let mut arrows = Vec::new();
        let mut states = Vec::new();
        for (number, name) in names.iter().enumerate() {
            let initial = if number == 0 { ">" } else { "" };
            let accepting = if number == 1 { "*" } else { "" };
            states.push(format!("{initial}{name}{accepting}"));
            matrix += &format!("\n{initial}{accepting}{name}");
            for (column, letter) in letters.iter().enumerate() {
                matrix += ",";
                if column == 0 || rng.u8(..4) > 0 {
                    let target = names[rng.usize(..names.len())];
                    matrix += target;
                    edges += &format!("\n{initial}{accepting}{name},{letter},{target}");
                    arrows.push(format!("{name} -{letter}- {target}"));
                }
            }
        }
        arrows.sort();
        let expected = format!("{} | {}", states.join(" "), arrows.join("; "));
        assert_eq!(outline(&opened(&matrix).project), expected, "\n{matrix}");
        assert_eq!(outline(&opened(&edges).project), expected, "\n{edges}");
    });
}

#[test]
fn cells_in_maths_mode_lose_their_markup() {
    check(&fault("table-in-maths.md"), ">s t* | s -x- t; t -y- s", "were read as LaTeX");
    let indexed = r"$\delta$;$\mathtt{a}$;$\varepsilon$
        $\to$ $q_0$;$\{q_0, q_{10}\}$;$\varnothing$
        $q_{10}^*$;;$q_0$";
    check(indexed, ">q0 q10* | q0 -a- q0; q0 -a- q10; q10 -- q0", "were read as LaTeX");
    check("q,$,a\n->*a$b$c,a$b$c,", ">a$b$c* | a$b$c -$- a$b$c", "");
}

#[test]
fn a_heading_can_announce_its_letter() {
    check(&fault("table-input-headings.md"), ">s t* | s -x- t; t -y- s", "such as “Input x”");
    for header in ["input=a;input\u{a0}b", "Next state for input 'a';Symbol: b", "δ(q, a);δ(q, b)"]
    {
        check(&format!("state;{header}\n->s;t;\n*t;;s"), CYCLE, "their letters alone");
    }
    let actions = opened("state,input x,output x\n->s,t,\n*t,,s").project;
    assert_eq!(actions.draft.letters, ["input x", "output x"]);
}

#[test]
fn an_at_sign_accepts_unless_it_is_part_of_a_name() {
    let table = fault("table-at-sign.csv");
    let expected = ">s t* u | s -x- t; t -y- u; u -- s";
    check(&table, expected, "“@” was read as accepting");
    check(&table, expected, "“&” was read as ε");
    check("q,a,&\n->s,@t,\n*@t,,s", ">s @t* | @t -&- s; s -a- @t", "");
}

#[test]
fn a_table_of_something_else_is_refused_with_its_cause() {
    let pushdown = refusal(&fault("pushdown-table.csv"));
    assert!(pushdown.starts_with("line 3, column 2: “{(s,Z)}” pairs a state"), "{pushdown}");
    assert!(refusal("q;0\n->s;(s, 1, R)").contains("a Turing machine"));
    let stateless = refusal(&fault("no-state-column.csv"));
    assert!(stateless.contains("no column of states, as “coin” has “open” twice"), "{stateless}");
}
