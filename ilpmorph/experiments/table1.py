"""The paper's Table 1 with our figures beside the published ones, as Markdown and LaTeX."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ilpmorph.experiments import published
from ilpmorph.experiments.batch import Language, Learner
from ilpmorph.experiments.published import Published
from ilpmorph.experiments.summary import Figure, Summary
from ilpmorph.model.outline import DIRECTION_NAMES

_NOTHING = "–"
_LEGEND = (
    "Rules are clauses/generalisations. Accuracy is the percentage of distinct test cases whose "
    "first answer is right, with a 95% interval over lemmas."
)
_CAPPED = "A learner with a number had at most that many examples of each concept; others had all."
_PARTIAL = "† Some of its runs did not finish and are left out."
_LATEX = {
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}",
    "*": "{*}", "–": "--", "†": r"\dag{}", **{special: "\\" + special for special in "&%$#_{}"},
}  # fmt: skip


class Row(NamedTuple):
    """`figures` has one entry for each learner. A language's total is its last row."""

    language: Language
    words: str
    published: Published | None
    figures: list[Figure | None]
    is_first: bool
    is_total: bool

    @property
    def any_figure(self) -> Figure | None:
        """For the concepts and cases, which every learner has alike."""
        return next(filter(None, self.figures), None)


@dataclass(frozen=True)
class Table:
    """`rows` are by direction, and `marks` number the notes of languages, by name."""

    learners: list[str]
    rows: dict[str, list[Row]]
    marks: dict[str, int]
    notes: list[str]

    @classmethod
    def of(cls, summary: Summary) -> Table:
        batch = summary.batch
        rows = {
            direction: [row for x in batch.languages for row in _rows(summary, x, direction)]
            for direction in batch.scored_directions
        }
        notes = list(dict.fromkeys(x.note for x in batch.languages if x.note))
        marks = {x.name: notes.index(x.note) + 1 for x in batch.languages if x.note}
        return cls(list(map(learner_title, batch.learners)), rows, marks, notes)

    @property
    def has_published(self) -> bool:
        return any(row.published for rows in self.rows.values() for row in rows)

    @property
    def remarks(self) -> list[str]:
        """The notes under the table, each only if it applies."""
        figures = (f for rows in self.rows.values() for row in rows for f in row.figures if f)
        return [
            _LEGEND,
            *[_CAPPED] * any(title.endswith(")") for title in self.learners),
            *[f"Published: {published.SETTING} ({published.CITATION})."] * self.has_published,
            *(f"({number}) {note}" for number, note in enumerate(self.notes, 1)),
            *[_PARTIAL] * any(figure.is_partial for figure in figures),
        ]

    def markdown(self) -> str:
        """The text of table1.md."""
        header = [
            f"{group}: {name}" if group else name
            for group, names in self._column_groups()
            for name in names
        ]
        blocks = []
        for direction, rows in self.rows.items():
            lines = [
                f"| {' | '.join(map(_markdown, cells))} |"
                for cells in [header, *map(self._cells, rows)]
            ]
            lines.insert(1, "|---|---|" + "--:|" * (len(header) - 2))
            blocks += [f"**{DIRECTION_NAMES[direction].capitalize()}**", "\n".join(lines)]
        return "\n\n".join([*blocks, *map(_markdown, self.remarks)]) + "\n"

    def latex(self) -> str:
        """The text of table1.tex."""
        groups = self._column_groups()
        header = [name for _, names in groups for name in names]
        lines = [
            r"% Needs \usepackage{booktabs,graphicx}.",
            r"\begin{table*}",
            r"\resizebox{\linewidth}{!}{%",
            rf"\begin{{tabular}}{{ll{'r' * (len(header) - 2)}}}",
            r"\toprule",
            " & ".join(rf"\multicolumn{{{len(n)}}}{{c}}{{{_latex(g)}}}" for g, n in groups)
            + r" \\",
            _latex_row(header),
        ]
        for direction, rows in self.rows.items():
            title = DIRECTION_NAMES[direction].capitalize()
            lines += [r"\midrule", rf"\multicolumn{{{len(header)}}}{{l}}{{\textbf{{{title}}}}} \\"]
            lines += [r"\addlinespace " * r.is_first + _latex_row(self._cells(r)) for r in rows]
        caption = rf"\caption{{{_latex(' '.join(self.remarks))}}}"
        return "\n".join([*lines, r"\bottomrule", r"\end{tabular}}", caption, r"\end{table*}", ""])

    def _column_groups(self) -> list[tuple[str, tuple[str, ...]]]:
        return [
            ("", ("Language", "Words")),
            *[("Published", ("MSDs", "rules", "accuracy"))] * self.has_published,
            ("", ("MSDs", "Cases")),
            *((learner, ("rules", "accuracy")) for learner in self.learners),
        ]

    def _cells(self, row: Row) -> list[str]:
        mark = self.marks.get(row.language.name)
        title = f"{row.language.title} ({mark})" if mark else row.language.title
        cells = [title if row.is_first else "", row.words]
        if paper := row.published:
            cells += [str(paper.concepts), _rules(paper), f"{paper.accuracy:.1f}"]
        elif self.has_published:
            cells += [_NOTHING] * 3
        ours = row.any_figure
        cells += [str(ours.concepts), f"{ours.cases:,}"] if ours else [_NOTHING] * 2
        for figure in row.figures:
            cells += [_rules(figure), _accuracy(figure)] if figure else [_NOTHING] * 2
        return cells


def learner_title(learner: Learner) -> str:
    """`foidl (200)`: with the most examples that it has of a concept, unless it has all."""
    return f"{learner.name} ({learner.sizes[-1]})" if learner.sizes[-1] else learner.name


def _rows(summary: Summary, language: Language, direction: str) -> Iterator[Row]:
    classes = summary.word_classes(language)
    rows = {words: words for words in classes if len(classes) > 1}
    rows["all"] = classes[0] if classes in (["nouns"], ["adjectives"]) else "all"
    for position, (row, words) in enumerate(rows.items()):
        # The paper's totals have nouns and adjectives alone.
        is_comparable = row != "all" or set(classes) <= {"nouns", "adjectives"}
        paper = published.published(language.published, direction, words) if is_comparable else None
        figures = [summary.figure(language, x, direction, row) for x in summary.batch.learners]
        yield Row(language, words, paper, figures, position == 0, row == "all")


def _rules(figure: Figure | Published) -> str:
    return f"{figure.clauses}/{figure.generalisations}"


def _accuracy(figure: Figure) -> str:
    return "{:.1f} ({:.1f}–{:.1f})".format(*figure.accuracy) + "†" * figure.is_partial


def _markdown(text: str) -> str:
    return re.sub(r"[\\`*_<>\[\]|&~$#]", r"\\\g<0>", _one_line(text))


def _latex(text: str) -> str:
    return "".join(_LATEX.get(character, character) for character in _one_line(text))


def _latex_row(cells: list[str]) -> str:
    return " & ".join(map(_latex, cells)) + r" \\"


def _one_line(text: str) -> str:
    return " ".join(text.split())
