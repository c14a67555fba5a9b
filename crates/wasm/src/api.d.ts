/** A project file's content. The other fields of the format are allowed too. */
export interface Project {
  version: 1;
  processes: Record<string, string[]>;
  initial: string;
  accepting: string[];
  transitions: [from: string, letter: string, to: string][];
  bags?: { outer: string; inner: string[] }[];
  [field: string]: unknown;
}

/** One automaton of a network. An arrow may end in a tag. */
export interface Part {
  name: string;
  initial: string;
  accepting?: string[];
  transitions: [from: string, letter: string, to: string, tag?: number][];
  /** Letters that it has even without an arrow. */
  letters?: string[];
  [field: string]: unknown;
}

/** The content of a project file that has parts. */
export interface Network {
  version: 2;
  processes?: Record<string, string[]>;
  parts: Part[];
  accepting_together?: string[][];
  [field: string]: unknown;
}

/** An asynchronous automaton, as it is exported. Local states are given by their indices. */
export interface Automaton {
  format: "foata-automaton";
  version: 1;
  processes: Record<string, string[]>;
  initial: number[];
  letters: Record<string, { processes: string[]; transitions: [from: number[], to: number[]][] }>;
  accepting: number[][];
}

/** A project, a link, or the text or bytes of any file that Foata opens. */
export type Source = Project | Network | Automaton | string | Uint8Array;

export interface Options {
  /** Default: `finite`. */
  construction?: "infinite" | "counter" | "finite" | "bags" | "general";
  /** Default: `standard`. */
  cut?: "standard" | "eager";
  /** Default: the least k. Below it, only the k-fair traces are kept. */
  k?: number;
}

export interface ExploreOptions extends Options {
  verify?: boolean;
  /** Merge local states while the language stays the same. */
  shrink?: boolean;
  /** Shrink so that the same letters stay blocked too. */
  safe?: boolean;
  /** The global states after which to give up. Default: five million. */
  budget?: number;
}

/** Each process's local state, such as `q0, 2, {c,d}{b}` or `q0 [12|12.0,12.0|] [1|1.0,-|a]`. */
export type Configuration = Record<string, string>;

export interface Check {
  diamond: boolean;
  k: number | null;
  bag_k: (number | null)[];
  /** Whether one of the paper's finite constructions gives the whole language. */
  synthesisable: boolean;
  /** The states of the DFA, or of the product of the parts, before trimming. */
  product_states: number;
  /** A shortest word after which no run can end accepting. */
  doomed: string[] | null;
  /** A shortest word after which the trimmed DFA has no way on. */
  stuck: string[] | null;
  /** With `test_words`. `error` says why a word cannot be read. */
  failed_test_words?: { word: string; should_accept: boolean; error?: string }[];
  messages: string[];
}

/** How one file compares with the reference. */
export interface Mark {
  /** Its key, or its index. */
  file: string;
  title?: string;
  equivalent: boolean;
  /** A shortest word on which they differ. */
  counterexample?: string[];
  reference_accepts?: boolean;
  /** Why it could not be compared. */
  error?: string;
  /** What was interpreted on opening it. */
  notices?: string[];
}

/**
 * One letter. Its configurations hold the participants only, and are null for a phase not reached.
 */
export interface StepReport {
  letter: string;
  /** The process that the others align to; null when two bags meet, and under `general`. */
  leader: string | null;
  /** The steps that each participant drops. */
  dropped: Record<string, number>;
  /** The letters that each participant learns of. */
  learnt: Record<string, string[]>;
  synchronised: Configuration | null;
  expanded: Configuration | null;
  cut: Configuration | null;
  cut_letters: string[];
  /** Why the letter is refused. */
  blocked: string | null;
}

export interface Run {
  accepted: boolean;
  /** The index of the blocked letter, from 0. */
  blocked_at: number | null;
  /** The initial configuration, then one for each letter read. */
  configurations: Configuration[];
  message: string;
  steps: StepReport[];
}

export interface Exploration {
  global_states: number;
  transitions: number;
  local_states: Record<string, number>;
  /** A shortest word after which every letter is blocked. */
  stuck: string[] | null;
  /** With `verify` or `shrink`. */
  equivalent?: boolean;
  counterexample?: string[];
  /** With `shrink`: false if shrinking gave up. */
  tried_all_merges?: boolean;
  /** With `shrink`: a shortest doomed run that it lets through although the processes could tell. */
  leak?: string[];
  /** With `shrink`: false if the budget ended before it was known whether there is a `leak`. */
  leak_checked?: boolean;
}

/** Where an automaton comes from. */
export interface Origin {
  source: "projections" | "finite" | "bags" | "general";
  cut?: "standard" | "eager";
}

export interface Synthesis extends Origin {
  /** If only the k-fair traces are kept. */
  k: number | null;
  global_states: number;
  transitions: number;
  local_states: Record<string, number>;
  equivalent: true;
  leak: string[] | null;
  /** False if shrinking gave up, so that a larger budget may give fewer local states. */
  tried_all_merges: boolean;
  /** Each has `local_states`, a `counterexample` or `stopped_at`. */
  attempts: (Origin & {
    local_states?: Record<string, number>;
    tried_all_merges?: boolean;
    leak?: string[];
    counterexample?: string[];
    stopped_at?: number;
  })[];
  messages: string[];
  automaton: Automaton;
}

/** Checks the diamond property and fairness. Throws if the source is not a DFA with processes. */
export function check(source: Source): Check;
export function check(source: Source, options: { test_words?: boolean }): Check;

/** Runs a word, typed or given as letters. Throws if there is no automaton for the options. */
export function run(source: Source, word: string | string[], options?: Options): Run;

/** Counts the reachable states. Throws "stopped at N states" if the budget ends first. */
export function explore(source: Source, options?: ExploreOptions): Exploration;

/** Compares the automaton with the DFA on so many random runs. Finding nothing is no proof. */
export function sample(
  source: Source,
  runs: number,
  options?: Options,
): { runs: number; letters: number; counterexample: string[] | null };

/** The smallest verified automaton that any method finds. Throws if none does within the budget. */
export function synthesise(source: Source, options?: { k?: number; budget?: number }): Synthesis;

/** Compares each file's language with the reference's. Throws only if the reference is unusable. */
export function compare(
  reference: Source,
  files: Source[] | Record<string, Source>,
  options?: { distributed?: boolean },
): { results: Mark[] };

/** The project with one DFA, which is the product of its parts if it has any. */
export function flatten(source: Source): Project;
