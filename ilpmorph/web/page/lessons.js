// Teaching: a lesson is tried out first, and saved only when it is accepted.

const CHANGES_SHOWN = 12;

function editCell(sheet, place) {
  sheet.draw();
  sheet.select(place, false);
  const [button, layout] = [sheet.button(place), layoutOf(sheet.table)];
  const input = wordInput({ value: formOf(sheet.table.cells[place]), size: 1, "aria-label": `The right form: ${layout.names[place]}` });
  const submit = action(() => preview(sheet, { tag: layout.tags[place], form: input.value }));
  const keydown = (event) => event.key === "Escape" && restore(sheet);
  button.replaceWith(make("form", { submit, keydown }, input));
  input.focus();
  input.select();
}

function restore(sheet) {
  sheet.draw();
  sheet.select(sheet.selected, false);
  sheet.button(sheet.selected).focus();
}

function likeForm(sheet) {
  const input = wordInput({ id: "like", placeholder: "another lemma" });
  return state.overview.hasGrammar && make("form", { submit: action(() => preview(sheet, { like: input.value })) },
    make("h3", {}, make("label", { for: "like" }, "This lemma inflects like")),
    make("p.row", {}, input, make("button.plain", {}, "Try")));
}

async function preview(sheet, lesson) {
  const { lemma, wordClass } = sheet.table;
  const question = { ...lesson, lemma, wordClass, version: state.version };
  const { answers, rules, warnings } = await ask("lesson", question);
  const forms = answers.filter((answer) => answer.direction === "syn");
  const accept = make("button", { click: action(() => save(sheet, question, forms)) }, "Accept");
  const discard = () => restore(sheet);
  const lines = rules.map((line) => make(`code.prolog.${line[0] === "+" ? "added" : "removed"}`, {}, prose(line)));
  notify("");
  sheet.body.replaceChildren(panels(foreseen(sheet.table, forms), (place) => editCell(sheet, place), sheet.table));
  sheet.tell([
    make("div", { keydown: (event) => event.key === "Escape" && discard() },
      make("h3", {}, "Not saved yet"),
      make("p", { id: "effect" }, effect(forms)),
      warnings.map((warning) => make("p.warning", {}, prose(warning))),
      make("div.row", {}, accept, make("button.plain", { click: discard }, "Discard"))),
    forms.length > 0 && make("div", {}, make("h3", {}, "Forms"),
      make("ul.changes", {}, firstOf(forms, CHANGES_SHOWN, changeOf))),
    lines.length > 0 && make("div", {}, make("h3", {}, "In the file"), lines),
  ], true);
  accept.setAttribute("aria-describedby", "effect");
  accept.focus();
}

/** The table with a lesson's `forms`. Deriving them would load the model again, and is left until it is saved. */
function foreseen(table, forms) {
  const cells = table.cells.map((cell, place) => {
    const answer = forms.find(({ tag }) => tag === layoutOf(table).tags[place]);
    return answer ? [amended(cell[0], answer.after ?? ""), "predicted", [], []] : cell;
  });
  return { ...table, cells };
}

/** The parts of a new `form`: what it shares with the old `parts` at either end, and a change between. */
function amended(parts, form) {
  const [old, letters] = [parts.flatMap(([text, role]) => [...text].map((letter) => [letter, role])), [...form]];
  const [start, end] = [[], []];
  while (old.length && old[0][0] === letters[0]) start.push([letters.shift(), old.shift()[1]]);
  while (old.length && old.at(-1)[0] === letters.at(-1)) end.unshift([letters.pop(), old.pop()[1]]);
  const joined = [];
  for (const [letter, role] of [...start, ...letters.map((its) => [its, "change"]), ...end]) {
    if (joined.at(-1)?.[1] === role) joined.at(-1)[0] += letter;
    else joined.push([letter, role]);
  }
  return joined;
}

function effect(forms) {
  return forms.length ? `${counted(forms.length, "form")} would change.` : "No form would change.";
}

function changeOf({ tag, before, after }) {
  return make("li", {}, make("del", {}, word(before ?? "–")), "→", make("ins", {}, word(after ?? "–")), make("small", {}, tag));
}

async function save(sheet, question, forms) {
  await ask("lesson", { ...question, save: true });
  history.replaceState(null, "", address({ lemma: question.lemma, class: question.wordClass, cell: sheet.selected }));
  await showPage();
  notify(`Saved. ${counted(forms.length, "form")} changed.`);
}

function showUndo() {
  const [button, lesson] = [document.getElementById("undo"), state.overview.latestLesson];
  button.hidden = !lesson;
  button.replaceChildren(...prose(`Undo ${lesson}`).filter(Boolean));
}

document.getElementById("undo").addEventListener("click", action(async () => {
  const lesson = state.overview.latestLesson;
  await ask("undo", { version: state.version });
  await showPage();
  notify(`Took back ${lesson}.`);
}));

async function questionsView() {
  const list = make("ol.card");
  const lemmas = make("textarea.word", { id: "lemmas", rows: 3, dir: "auto", spellcheck: "false" });
  const refill = async () => {
    const found = await ask("questions", { lemmas: lemmas.value });
    list.replaceChildren(...found.map(question));
    if (!found.length) notify("Every form of these lemmas is attested or taught. Add some lemmas below.");
  };
  const next = action(async () => {
    await refill();
    list.querySelector("input")?.focus();
  });
  await refill();
  return make("section.questions", {},
    make("h2", {}, "Questions"),
    make("p", {}, "These forms would teach the most. Each shows the model's guess: mend it if it is wrong, ",
      "and press Enter. An answer is saved at once. To turn many answers into new rules, ",
      "download the examples and run ", make("code", {}, "ilpmorph induce"), " on them."),
    list,
    make("label.quiet", { for: "lemmas" }, "Ask about these lemmas instead, one a line"), lemmas,
    make("div.row", {}, make("button", { click: next }, "Next questions"),
      make("button.plain", { click: action(downloadExamples) }, "Download the examples")));
}

function question({ lemma, tag, guess, wordClass, cell }, number) {
  const input = wordInput({ id: `answer-${number}`, value: guess ?? "" });
  const output = make("output");
  const submit = action(async () => {
    const { answers } = await ask("lesson", { lemma, tag, form: input.value, version: state.version, save: true });
    const others = answers.filter((its) => its.direction === "syn" && its.tag !== tag).map((its) => its.after);
    output.replaceChildren(make("span", {}, prose(others.length ? `Saved, and with it ${others.join(", ")}.` : "Saved.")));
    state.overview = await source.overview();
    showUndo();
    document.getElementById(`answer-${number + 1}`)?.focus();
  });
  const name = state.overview.layouts[wordClass]?.names[cell];
  return make("li", {}, make("form", { submit },
    make("label", { for: input.id },
      make("a", { href: address({ lemma, class: wordClass, cell }), tabindex: -1 }, word(lemma)),
      make("span.quiet", { title: tag }, name || tag)),
    input, make("button.plain", {}, "Save"), output));
}

async function downloadExamples() {
  const href = URL.createObjectURL(new Blob([await ask("examples")], { type: "text/tab-separated-values" }));
  make("a", { href, download: "examples.tsv" }).click();
  URL.revokeObjectURL(href);
}
