// Doubts: the attested forms that are probably mistakes. Either answer is a lesson, and can be undone.

async function doubtsView() {
  const found = await ask("doubts");
  return make("section.questions", {},
    make("h2", {}, "Doubts"),
    make("p", {}, "These forms of the corpus do not go with the grammar or with their lemma's other forms. ",
      "The likeliest mistakes come first. An answer changes the model, and not your corpus: ",
      make("code", {}, "ilpmorph check"), " gives the file and line of each."),
    found.length ? make("ol.card", {}, found.map(doubtRow)) : make("p.quiet", {}, "No form is in doubt."));
}

function doubtRow(doubt) {
  const { lemma, tag, form, expected, reason, wordClass, cell } = doubt;
  const outcome = make("div.row", { "aria-live": "polite", tabindex: -1 });
  const settle = (right, said) => action(() => inTurn(async () => {
    await ask("lesson", { lemma, tag, form: right, isAlone: right !== form, version: state.version, save: true });
    state.overview = await source.overview();
    showUndo();
    outcome.replaceChildren(make("p.saved", {}, said, word(right), "."));
    outcome.focus();
  }));
  outcome.append(...[
    expected && make("button.plain.accept", { click: settle(expected, "Corrected to ") }, "Accept ", word(expected)),
    make("button.plain.dismiss", { click: settle(form, "Kept ") }, "Dismiss"),
  ].filter(Boolean));
  return make("li", {},
    make("p", {}, make("a", { href: address({ lemma, class: wordClass, cell }) }, word(lemma)), " ",
      make("span.quiet", { title: tag }, cellName(doubt)), " ", make("strong", {}, word(form))),
    make("p.quiet", {}, prose(reason)), outcome);
}
