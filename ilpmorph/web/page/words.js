// The view of one word: its readings, its lemma's table, and how a cell is derived.

const GUESSES_SHOWN = 3;
const STATUSES = {
  attested: "attested in the corpus", taught: "taught", predicted: "predicted by the rules", unrecorded: "",
};

/** `place` has the `word` that was typed, and perhaps the `lemma`, `class` and `cell` to show. */
async function wordsView(place) {
  const typed = place.word ?? (place.lemma ? "" : state.overview.suggestions[0]);
  if (!typed && !place.lemma) return make("p.quiet", {}, "Type a lemma or a form above.");
  const found = typed ? await source.word(typed) : { word: "", classes: [], readings: [] };
  const best = found.isForm ? found.readings.find((reading) => reading.known) ?? found.readings[0] : null;
  const lemma = place.lemma ?? best?.lemma ?? found.word;
  const wordClass = place.class ?? (place.lemma ? "" : best?.wordClass ?? "");
  const table = state.overview.directions.includes("syn") && (await source.table(lemma, wordClass));
  const strip = place.word && readings(found, table);
  if (!table) return make("div", {}, strip, make("p.quiet", {}, "There is no table for ", word(lemma), " here."));
  const sheet = new Sheet(table, found.word === table.lemma ? "" : found.word);
  sheet.select(Number(place.cell ?? (!place.lemma && best ? best.cell : NaN)), "cell" in place);
  const others = state.overview.suggestions.map((other) => chip({ lemma: other }, other, ""));
  return make("div.desk", {},
    make("div", {}, strip, headword(table), legend(table), sheet.body,
      others.length > 0 && make("div.others", {}, make("h3", {}, "Well attested"), make("ul.chips", {}, others))),
    sheet.aside);
}

function chip(place, lemma, label, looks = "") {
  return make("li", {}, make(`a.${looks}`, { href: address(place) }, word(lemma), " ", label));
}

/** Guesses are left out where a known lemma has the form, and so is the table's own lemma. */
function readings(found, table) {
  const known = found.readings.filter((reading) => reading.known);
  const shown = known.length || found.classes.length ? known : found.readings.slice(0, GUESSES_SHOWN);
  const isLemmaShown = table && table.lemma === found.word;
  if (isLemmaShown && shown.every((reading) => reading.lemma === found.word)) return null;
  const chips = shown.map(({ lemma, wordClass, cell, known }) => {
    const layout = state.overview.layouts[wordClass];
    const label = `${layout.names[cell] || layout.tags[cell]}${known ? "" : ", a guess"}`;
    return chip({ word: found.word, lemma, class: wordClass, cell }, lemma, label, known ? "" : "guessed");
  });
  if (!isLemmaShown && source.teaches && table) {
    chips.push(chip({ word: found.word, lemma: found.word }, found.word, "as a lemma", "guessed"));
  }
  return chips.length > 0 && make("section.readings", {},
    make("h3", {}, "Readings"), make("ul.chips", {}, chips));
}

function headword(table) {
  const layouts = state.overview.layouts;
  const classes = source.teaches ? Object.keys(layouts) : table.classes;
  const options = classes.map((name) =>
    make("option", { value: name, selected: name === table.wordClass }, layouts[name].title));
  const change = (event) => go({ lemma: table.lemma, class: event.target.value });
  return make("div.headword", {},
    make("h2", {}, word(table.lemma)),
    classes.length > 1
      ? make("select", { id: "word-class", "aria-label": "Word class", change }, options)
      : make("span.quiet", {}, layoutOf(table).title),
    !table.classes.includes(table.wordClass) && make("span.badge", {}, "not in the lexicon"));
}

/** A table, and beside it the cell that is selected. Cells with the `form` are pointed out. */
class Sheet {
  constructor(table, form) {
    Object.assign(this, { table, form, selected: null });
    this.body = make("div", { keydown: (event) => event.key === "F2" && this.correct(event.target) });
    this.aside = make("aside.card", { "aria-label": "The selected cell" });
    this.draw();
  }

  draw() {
    this.body.replaceChildren(panels(this.table, (place) => {
      if (place === this.selected && this.wasChosen) this.correct(this.button(place));
      else this.choose(place);
    }));
    this.table.cells.forEach((cell, place) => {
      this.button(place).classList.toggle("matching", formsOf(cell).includes(this.form));
    });
    if (source.teaches) showDrafts(this);
  }

  choose(place) {
    this.select(place, true);
    this.remember();
    this.button(place).scrollIntoView({ block: "nearest" });
  }

  /** With its lemma, since a lesson may change how the word that was typed is read. */
  remember() {
    remember({ lemma: this.table.lemma, class: this.table.wordClass, cell: this.selected });
  }

  button(place) {
    return this.body.querySelector(`[data-cell="${place}"]`);
  }

  /** Without a cell, the attested one with most steps. On a narrow screen, one that `wasChosen`
      comes up from below. */
  select(place, wasChosen) {
    const interest = (cell) => (cell[1] !== "predicted") * 100 + cell[2].length;
    const cells = this.table.cells;
    if (!cells[place]) place = cells.indexOf(cells.reduce((a, b) => (interest(b) > interest(a) ? b : a)));
    this.button(this.selected)?.removeAttribute("aria-pressed");
    this.button(place).setAttribute("aria-pressed", "true");
    Object.assign(this, { selected: place, wasChosen });
    this.tell([this.summary(place), this.derivation(place), source.teaches && likeForm(this)], wasChosen);
  }

  tell(sections, isRaised) {
    this.aside.replaceChildren(...sections.filter(Boolean));
    this.aside.classList.toggle("raised", isRaised);
    this.aside.scrollTop = 0;
  }

  correct(button) {
    if (source.teaches && button.matches(".cell")) editCell(this, Number(button.dataset.cell));
  }

  summary(place) {
    const [parts, status] = this.table.cells[place];
    const layout = layoutOf(this.table);
    const lower = () => {
      this.select(place, false);
      this.button(place).focus({ preventScroll: true });
    };
    return make("div", { "aria-live": "polite" },
      make("button.plain.close", { click: lower }, "Close"),
      make("h3", {}, layout.names[place]),
      make("p.result", {}, marked(parts)),
      make("p.quiet", {}, make("code", {}, layout.tags[place]), STATUSES[status] && ` · ${STATUSES[status]}`),
      source.teaches && make("button.plain", { click: () => editCell(this, place) }, "Correct this form"));
  }

  /** Steps that leave the word as it is chose a class, or kept another rule from applying. */
  derivation(place) {
    const cell = this.table.cells[place];
    const step = ([line, before, after]) => {
      const { meaning, support, prolog: clause } = this.table.clauses[line];
      const [, what, block] = meaning.match(/^(.*?)(?: \[([^[]*)\])?$/s);
      return make("li", {},
        before !== after && make("div.stage", {}, word(after), block && make("small", {}, prose(block))),
        make("p", {}, linkedProse(before === after ? meaning : what)), prolog(clause, line),
        support && make("p.support", {}, prose(support)));
    };
    const changes = cell[2].filter(([, before, after]) => before !== after);
    const idle = cell[2].filter((one) => !changes.includes(one));
    const stage = (text) => make("li", {}, make("div.stage", {}, word(text)));
    const none = formOf(cell) ? "No rule changes the lemma." : "This cell has no form.";
    return make("div", {}, make("h3", {}, "Derivation"),
      changes.length
        ? make("ol.steps", {}, stage(this.table.lemma), changes.map(step),
            changes.at(-1)[2].includes("‹") && stage(formOf(cell)))
        : make("p.quiet", {}, none),
      idle.length > 0 && make("details.idle", {},
        make("summary", {}, `${counted(idle.length, "more clause")} that had a say`),
        make("ul", {}, idle.map(step))));
  }
}
