//! The LaTeX documents that pictures are wrapped in.

use super::escape;

/// What [`escape::tex`] relies on. pdfLaTeX has no glyph for most of Unicode, and prints the code
/// instead.
const PREAMBLE: &str = r"\ifdefined\Umathchar
  \newcommand\uni[2]{#2}
\else
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
  \newcommand\uni[2]{\texttt{U+#1}}
\fi
";

/// A document that holds one picture. `libraries` are lines for its preamble.
pub(super) fn standalone(libraries: &str, picture: &str) -> String {
    format!(
        "\\documentclass[tikz,border=4pt]{{standalone}}\n\
         {libraries}{PREAMBLE}\
         \\begin{{document}}\n\
         {picture}\n\
         \\end{{document}}\n"
    )
}

/// A document that holds `frames`.
pub(super) fn beamer(frames: &str) -> String {
    format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n\
         \\usepackage{{tikz}}\n\
         {PREAMBLE}\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\
         \\setbeamercolor{{frametitle}}{{fg=black}}\n\
         \\begin{{document}}\n\
         {frames}\n\
         \\end{{document}}\n"
    )
}

/// A Beamer frame that shows the `pictures` one after another.
pub(super) fn frame(title: &str, pictures: &[String]) -> String {
    let mut frame = format!("\n\\begin{{frame}}{{{}}}\n", escape::tex(title));
    for (number, picture) in (1..).zip(pictures) {
        frame += &format!("\\only<{number}>{{\\resizebox{{\\linewidth}}{{!}}{{%\n{picture}}}}}%\n");
    }
    frame + "\\end{frame}\n"
}
