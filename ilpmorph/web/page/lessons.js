// Teaching: a lesson is tried out first, and saved only when it is accepted.

const CHANGES_SHOWN = 12;

const formKey = (lemma, tag) => ["form", lemma, tag];
const cellKey = (table, place) => formKey(table.lemma, layoutOf(table).tags[place]);
/** Variants and gaps as a lesson takes them. */
const asTyped = (forms) => forms.join("/") || "–";

function cellName({ wordClass, cell }) {
  const { names, tags } = state.overview.layouts[wordClass];
  return names[cell] || tags[cell];
}

function editCell(sheet, place) {
  sheet.draw();
  sheet.select(place, false);
  sheet.remember();
  const input = sheet.body.querySelector(`#form-${place}`) ?? showEditor(sheet, place);
  sheet.body.firstChild.fit();
  input.focus();
  input.select();
}

/** A cell where something was typed keeps its field until that is saved or dropped. */
function showDrafts(sheet) {
  const places = [...sheet.table.cells.keys()].filter((place) => drafts.get(cellKey(sheet.table, place)) !== undefined);
  for (const place of places) showEditor(sheet, place);
  if (places.length && sheet.body.isConnected) sheet.body.firstChild.fit();
}

function showEditor(sheet, place) {
  const [cell, layout, key] = [sheet.table.cells[place], layoutOf(sheet.table), cellKey(sheet.table, place)];
  const value = asTyped(formsOf(cell));
  const input = drafted(wordInput({ id: `form-${place}`, value, size: 1, "aria-label": `The right form: ${layout.names[place]}` }), key);
  const submit = action(() => {
    sheet.select(place, false);
    sheet.remember();
    return preview(sheet, { tag: layout.tags[place], form: input.value }, key);
  });
  const keydown = (event) => event.key === "Escape" && discard(sheet, key, place);
  sheet.button(place).hidden = true;
  sheet.button(place).after(make("form", { submit, keydown }, input));
  return input;
}

function discard(sheet, key, place = sheet.selected) {
  drafts.drop(key);
  sheet.draw();
  sheet.select(place, false);
  (sheet.body.querySelector(`#form-${place}`) ?? sheet.button(place)).focus();
}

function likeForm(sheet) {
  const key = ["like", sheet.table.lemma];
  const input = drafted(wordInput({ id: "like", placeholder: "another lemma" }), key);
  return state.overview.hasGrammar && make("form", { submit: action(() => preview(sheet, { like: input.value }, key)) },
    make("h3", {}, make("label", { for: "like" }, "This lemma inflects like")),
    make("p.row", {}, input, make("button.plain", {}, "Try")));
}

/** `key` is that of the lesson's draft. */
async function preview(sheet, lesson, key) {
  const question = { ...lesson, lemma: sheet.table.lemma, version: state.version };
  const { forms, rules, warnings } = await ask("lesson", question);
  const accept = make("button", { "aria-describedby": "effect", click: action(() => save(sheet, question, forms, key)) }, "Accept");
  const spreads = "form" in lesson && forms.some(({ cell }) => cell !== sheet.selected);
  const other = (text, isAlone) => make("button.plain", { click: action(() => preview(sheet, { ...lesson, isAlone }, key)) }, text);
  const lines = rules.map((line) => make(`code.prolog.${line[0] === "+" ? "added" : "removed"}`, {}, prose(line)));
  notify("");
  sheet.body.replaceChildren(panels(foreseen(sheet.table, forms), (place) => editCell(sheet, place), sheet.table));
  sheet.tell([
    make("div", { keydown: (event) => event.key === "Escape" && discard(sheet, key) },
      make("h3", {}, "Not saved yet"),
      make("p", { id: "effect" }, effect(forms)),
      warnings.map((warning) => make("p.warning", {}, prose(warning))),
      make("div.row", {}, accept, lesson.isAlone ? other("Other forms too", false) : spreads && other("This form only", true),
        make("button.plain", { click: () => discard(sheet, key) }, "Discard"))),
    forms.length > 0 && make("div", {}, make("h3", {}, "Forms"), changeList(forms)),
    lines.length > 0 && make("div", {}, make("h3", {}, "In the file"), lines),
  ], true);
  accept.focus();
}

/** The table with a lesson's `forms`. Deriving them would load the model again, and is left until it is saved. */
function foreseen(table, forms) {
  const cells = table.cells.map((cell, place) => {
    const answer = forms.find((form) => form.wordClass === table.wordClass && form.cell === place);
    return answer ? [amended(cell[0], answer.after[0] ?? ""), "predicted", [], answer.after.slice(1)] : cell;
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
  for (const [letter, role] of [...start, ...letters.map((added) => [added, "change"]), ...end]) {
    if (joined.at(-1)?.[1] === role) joined.at(-1)[0] += letter;
    else joined.push([letter, role]);
  }
  return joined;
}

function effect(forms) {
  return forms.length ? `${counted(forms.length, "form")} would change.` : "No form would change.";
}

function changeList(forms) {
  const change = (answer) => make("li", {},
    make("del", {}, word(asTyped(answer.before))), " → ", make("ins", {}, word(asTyped(answer.after))), " ",
    make("small", {}, cellName(answer)));
  return make("ul.changes", {}, firstOf(forms, CHANGES_SHOWN, change));
}

async function save(sheet, question, forms, key) {
  await inTurn(() => ask("lesson", { ...question, save: true }));
  drafts.drop(key, question.form ?? question.like);
  sheet.remember();
  await state.refresh();
  notify(`Saved. ${counted(forms.length, "form")} changed.`);
}

function showUndo() {
  const [button, lesson] = [document.getElementById("undo"), state.overview.latestLesson];
  if (!lesson && document.activeElement === button) main.focus({ preventScroll: true });
  button.hidden = !lesson;
  button.title = `Undo ${lesson}`;
  button.replaceChildren(...prose(button.title).filter(Boolean));
}

async function takeBack() {
  await ask("undo", { version: state.version });
  state.afterUndo?.();
}

document.getElementById("undo").addEventListener("click", action(async () => {
  const lesson = await inTurn(async () => {
    const { latestLesson } = state.overview;
    await takeBack();
    return latestLesson;
  });
  await state.refresh();
  notify(`Took back ${lesson}.`);
}));
