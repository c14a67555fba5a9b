//! Typed words and expressions.

use foata_core::{Draft, Letter};
use foata_formats::link;
use foata_formats::syntax::{SyntaxError, read_expression, read_label, read_word, retype_word};
use foata_oracle::random::for_seeds;
use foata_scene::notation::pretty;

fn letters(names: &[&str]) -> Draft {
    Draft { letters: names.iter().map(|&name| name.into()).collect(), ..Draft::default() }
}

fn read(draft: &Draft, text: &str) -> Result<String, SyntaxError> {
    let word = read_word(draft, text)?;
    Ok(word.iter().map(|&letter| draft.letter_name(letter)).collect::<Vec<_>>().join(" "))
}

#[test]
fn words_are_read_as_people_type_them() {
    let draft = letters(&["a", "b", "c", "d", ",", "think1", "think10"]);
    for (text, word) in [
        ("abcd", "a b c d"),
        (" a b,c.d ", "a b c d"),
        ("{a}{c,d}", "a c d"),
        ("(ab)^3", "a b a b a b"),
        ("ab^2(c(d)^2)^2a^0", "a b b c d d c d d"),
        ("ε", ""),
        ("()^99999999999999999999999", ""),
        ("a\",\"b", "a , b"),
        ("think10think1 think₁", "think10 think1 think1"),
    ] {
        assert_eq!(read(&draft, text).as_deref(), Ok(word), "{text}");
    }
}

#[test]
fn a_word_with_two_readings_asks_for_spaces() {
    let draft = letters(&["a", "b", "ab"]);
    let SyntaxError { at, cause, .. } = read(&draft, "bab").unwrap_err();
    assert!(at == 1 && cause.contains("two ways") && cause.contains("spaces"));
    assert_eq!(read(&draft, "b ab a b").unwrap(), "b ab a b");
    assert_eq!(read(&draft, "\"ab\"").unwrap(), "ab");
    assert_eq!(read(&draft, "ba").unwrap(), "b a");
}

#[test]
fn errors_point_at_the_character() {
    let draft = letters(&["a", "é"]);
    for (text, at, cause) in [
        ("éaxa", 2, "“x” is not a letter"),
        ("a(aa", 1, "never closed"),
        ("a}", 1, "closes nothing"),
        ("^2", 0, "nothing to repeat"),
        ("a^", 1, "needs a number"),
        ("(a^9999)^9999", 8, "limit of 10,000,000"),
    ] {
        assert!(
            read(&draft, text).is_err_and(|error| error.at == at && error.cause.contains(cause)),
            "{text}"
        );
    }
    for (text, at, cause) in [
        ("(é+)", 3, "is missing"),
        ("a[aa", 1, "never closed"),
        ("a)", 1, "closes nothing"),
        ("a+*", 2, "nothing to repeat"),
        ("[a*]", 2, "does not belong"),
        (&"(".repeat(9999), 100, "limit of 100"),
    ] {
        assert!(
            read_expression(&draft, text)
                .is_err_and(|error| error.at == at && error.cause.contains(cause)),
            "{text}"
        );
    }
}

#[test]
fn the_papers_expression_gives_the_papers_dfa() {
    let shuffle = link::read("#example=shuffle").unwrap().draft;
    let compiled =
        read_expression(&shuffle, "(([ab]+[aabb])c)*").unwrap().compile(&shuffle).unwrap();
    assert_eq!(
        (compiled.states.len(), &compiled.transitions),
        (9, &foata_core::minimise(&shuffle).unwrap().transitions)
    );
}

#[test]
fn numbers_after_letters_are_subscripts() {
    let shown = ["q0", "q_10", "p1", "q0,q1", "0,1", "0-1", "a1b", "_1", "état2"].map(pretty);
    assert_eq!(shown, ["q₀", "q₁₀", "p₁", "q₀,q₁", "0,1", "0-1", "a1b", "_1", "état₂"]);
}

#[test]
fn any_text_is_read_or_refused_at_a_place_within_it() {
    let draft = letters(&["a", "é", "aé"]);
    let pieces: Vec<char> = "aaééε∅()[]{}^*+|?\"\\,. 12₁".chars().collect();
    for_seeds(5000, |rng| {
        let text: String =
            (0..rng.usize(..10)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let errors = [
            read_word(&draft, &text).err(),
            read_label(&text).err(),
            read_expression(&draft, &text).err(),
        ];
        assert!(errors.iter().flatten().all(|error| error.at <= text.chars().count()));
    });
}

#[test]
fn a_retyped_word_reads_as_the_old_one_with_its_letters_changed() {
    let names = ["a", "b", "ab", "x y", "ε", "go", "é"];
    for_seeds(3000, |rng| {
        let before = letters(&names[..rng.usize(2..=names.len())]);
        let pieces =
            ["a", "b", "ab", "\"x y\"", "go", "ε", " ", ",", "(", ")", "^2", "{a}", "(b)^3"];
        let text: String = (0..rng.usize(..8)).filter_map(|_| rng.choice(pieces)).collect();
        let Ok(word) = read_word(&before, &text) else { return };
        let mut after = before.clone();
        let changed = rng.usize(..before.letters.len());
        let is_removed = rng.bool();
        if is_removed {
            after.letters.remove(changed);
        } else {
            after.letters[changed] = rng.choice(["z", "aa", "ba", "n m", "∅"]).unwrap().into();
        }
        let renumber = |letter: Letter| match letter.index() {
            index if !is_removed || index < changed => Some(letter),
            index if index == changed => None,
            index => Some(Letter::new(index - 1)),
        };
        let retyped = retype_word(&before, &after, &text, &renumber).unwrap_or(text.clone());
        let expected: Vec<Letter> = word.into_iter().filter_map(renumber).collect();
        assert_eq!(read_word(&after, &retyped), Ok(expected), "{text} became {retyped}");
    });
}

#[test]
fn any_amount_of_punctuation_may_follow_a_link() {
    let word = |text: &str| link::read(&format!("#example=running&word={text}")).unwrap().run.word;
    assert_eq!(word(&format!("(ab){}", ")".repeat(30_000))), "(ab)");
    assert_eq!(word(&format!("{{a}}{}", "}.\u{2026})".repeat(30_000))), "{a}");
    assert_eq!(word("\"a\"\"."), "\"a\"");
}

#[test]
fn a_name_cannot_turn_the_text_round_it() {
    use foata_scene::notation::{isolated, with_isolated_names};
    assert_eq!(isolated("q1"), "q₁");
    assert_eq!(isolated("א"), "\u{2068}א\u{2069}");
    assert_eq!(isolated("p\u{202e}"), "\u{2068}p\u{202e}\u{2069}");
    assert_eq!(isolated("\u{2069}\u{202e}p"), "\u{2068}\u{fffd}\u{202e}p\u{2069}");
    assert_eq!(with_isolated_names("q1, {ב}{a,ג}"), "q₁, {\u{2068}ב\u{2069}}{a,\u{2068}ג\u{2069}}");
}
