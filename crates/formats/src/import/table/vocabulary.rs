//! The words that people put in tables. Lists are between spaces, with the surest word first.

use crate::import::labels::within;

const STATE: &str = "states state estados estado etats etat zustande zustand stati stato nodes \
    node состояния состояние 状态";
const FROM: &str = "from source src origin origen origem origine current curr cur present actual \
    atual courant old previous prev von depart";
const TO: &str = "to target destination dest dst destino next new successor goto result siguiente \
    proximo suivant arrivee cible nach ziel folge";
const LETTER: &str = "letter symbol inputsymbol input label read event action character char sym \
    trigger transition on via condition simbolo entrada evento symbole lettre evenement eingabe \
    zeichen alphabet sigma σ token delta";
const INITIAL: &str = "start starting initial initials init inicial iniciales inicio iniziale \
    initiaux anfang anfangs начальное";
const ACCEPTING: &str = "final finals accept accepts accepting accepted acceptance acceptor \
    terminal marked finales finais finale finali finaux aceptacion deaceptacion acepta aceptador \
    aceitacao acceptant akzeptierend end конечное";
const ALPHABET: &str = "alphabet sigma σ symbols inputsymbols inputs letters alfabeto simbolos";
const TRANSITIONS: &str = "transitions transitiontable transitionfunction delta table matrix \
    matriz transiciones transicoes";
const CORNER: &str = "δ delta q";
const KIND: &str = "type kind role status mark marks marker flag flags tipo typ";
const REMARK: &str = "token tokentype description comment comments note notes remark remarks \
    meaning output name id index";
const INPUT: &str = "input symbol letter entrada simbolo entree symbole eingabe";
const ORDINARY: &str = "normal regular none intermediate reject rejecting dead trap sink and";

/// With the TRUE and FALSE of spreadsheets in other languages.
const YES: &str = "x 1 1.0 y t yes true ✓ ✔ ✅ ☑ * + -> → > oui ja si sí sì sim да vrai wahr \
    verdadero verdadeiro vero waar sant sann sand tosi prawda pravda igaz doğru истина істина 是";
const NO: &str = "- – — 0 0.0 n f no false ✗ ✘ ❌ ☐ non nein nee não nao нет faux falsch falso \
    onwaar falskt usann falsk epätosi fałsz nepravda hamis yanlış ложь хибність 否";

/// What a state can be marked as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum StateRole {
    Initial,
    Accepting,
}

/// What a row beside the table can list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Role(StateRole),
    States,
    Letters,
    Transitions,
}

/// A heading in lower case, without accents, punctuation and the word “state”.
pub(super) struct Heading {
    key: String,
    has_state: bool,
}

/// No word of these lists is longer, even with punctuation round it.
const LONGEST: usize = 48;

fn rank(words: &str, word: &str) -> Option<usize> {
    words.split(' ').position(|known| known == word)
}

fn has(words: &str, word: &str) -> bool {
    rank(words, word).is_some()
}

fn without_accent(c: char) -> char {
    match c {
        'á' | 'à' | 'ä' | 'ã' => 'a',
        'é' | 'è' => 'e',
        'í' => 'i',
        'ó' | 'õ' => 'o',
        'ç' => 'c',
        _ => c,
    }
}

impl Heading {
    pub(super) fn of(text: &str) -> Self {
        let letters = text.chars().take(LONGEST).filter(|c| c.is_alphanumeric());
        let key: String = letters.flat_map(char::to_lowercase).map(without_accent).collect();
        match STATE.split(' ').find(|word| key.contains(word)) {
            Some(word) => Self { key: key.replace(word, ""), has_state: true },
            None => Self { key, has_state: false },
        }
    }

    /// Whether it says “state” and nothing more.
    pub(super) fn is_state(&self) -> bool {
        self.has_state && self.key.is_empty()
    }

    /// How surely it heads the sources of transitions: the lower the surer.
    pub(super) fn as_source(&self) -> Option<usize> {
        rank(FROM, &self.key)
    }

    pub(super) fn as_target(&self) -> Option<usize> {
        rank(TO, &self.key)
    }

    pub(super) fn as_letter(&self) -> Option<usize> {
        rank(LETTER, &self.key)
    }

    pub(super) fn role(&self) -> Option<StateRole> {
        let key = self.key.strip_prefix("is").unwrap_or(&self.key);
        if has(INITIAL, key) {
            Some(StateRole::Initial)
        } else if has(ACCEPTING, key) || key == "f" {
            Some(StateRole::Accepting)
        } else {
            None
        }
    }

    /// Whether it can head a column of words such as “start” and “final”.
    pub(super) fn is_kind(&self) -> bool {
        has(KIND, &self.key) || (self.key.len() > 1 && self.role().is_some())
    }

    pub(super) fn is_remark(&self) -> bool {
        has(REMARK, &self.key)
    }
}

/// Whether `text` is one of the headings that people put above the states.
pub(super) fn is_corner(text: &str) -> bool {
    let heading = Heading::of(text);
    let is_split = text.len() > 2 && text.contains(['/', '\\']);
    text.is_empty()
        || is_split
        || heading.is_state()
        || (heading.has_state && (heading.as_source().is_some() || heading.is_remark()))
        || has(CORNER, &heading.key)
}

/// The letter in a heading such as `Input x`, `Next state on input = 0` or `δ(q, x)`.
pub(super) fn announced_letter(heading: &str) -> Option<&str> {
    const GAPS: [char; 4] = [' ', '\u{a0}', '=', ':'];
    let letter = if let Some(arguments) = heading.strip_prefix("δ(") {
        let (_, letter) = arguments.strip_suffix(')')?.split_once(',')?;
        letter.trim()
    } else {
        let (words, letter) = heading.rsplit_once(GAPS)?;
        let word = words.trim_end_matches(GAPS).rsplit(GAPS).next()?;
        if !has(INPUT, &Heading::of(word).key) {
            return None;
        }
        within(letter, '\'', '\'').unwrap_or(letter)
    };
    if letter.is_empty() { None } else { Some(letter) }
}

pub(super) fn keyword(text: &str) -> Option<Keyword> {
    let text = text.trim_start_matches('#').trim();
    // With a mark it is a state.
    if !text.starts_with(char::is_alphabetic) || !text.ends_with(char::is_alphabetic) {
        return None;
    }
    let heading = Heading::of(text);
    if heading.is_state() || text == "Q" {
        Some(Keyword::States)
    } else if has(ALPHABET, &heading.key) {
        Some(Keyword::Letters)
    } else if has(TRANSITIONS, &heading.key) {
        Some(Keyword::Transitions)
    } else {
        heading.role().map(Keyword::Role)
    }
}

/// What a cell says in a column of flags for `role`.
pub(super) fn flag(cell: &str, role: StateRole) -> Option<bool> {
    yes_or_no(cell).or_else(|| role_words(cell).map(|roles| roles.contains(&role)))
}

pub(super) fn yes_or_no(cell: &str) -> Option<bool> {
    if cell.len() > LONGEST {
        return None;
    }
    let word = cell.to_lowercase();
    if has(YES, &word) {
        Some(true)
    } else if word.is_empty() || has(NO, &word) {
        Some(false)
    } else {
        None
    }
}

/// The roles in a cell such as “start, final”, “IF” or “non-accepting”, if it holds nothing else.
pub(super) fn role_words(cell: &str) -> Option<Vec<StateRole>> {
    if cell.len() > LONGEST || !cell.contains(char::is_alphabetic) {
        return None;
    }
    let mut roles = Vec::new();
    let mut is_denied = false;
    for word in cell.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()) {
        let heading = Heading::of(word);
        match heading.key.as_str() {
            "non" | "not" | "no" | "nonfinal" | "nonaccepting" => is_denied = true,
            "i" => roles.push(StateRole::Initial),
            "if" => roles.extend([StateRole::Initial, StateRole::Accepting]),
            key if has(ORDINARY, key) || heading.is_state() => {}
            _ if is_denied => is_denied = heading.role().is_none(),
            _ => roles.push(heading.role()?),
        }
    }
    Some(roles)
}

pub(super) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
