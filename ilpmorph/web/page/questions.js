// Questions. An answer is saved at once, and its row then shows what else changed.

const LEMMAS = ["lemmas"];

async function questionsView() {
  const list = make("ol.card");
  const lemmas = drafted(make("textarea.word", { id: "lemmas", rows: 3, dir: "auto", spellcheck: "false" }), LEMMAS);
  let rows = [];
  const refresh = async () => {
    const shown = rows;
    state.overview = await source.overview();
    const forms = await ask("forms", { cells: shown.map(({ lemma, tag }) => `${lemma}\t${tag}`).join("\n") });
    shown.forEach((row, number) => row.follow(forms[number]));
    showUndo();
  };
  const refill = () => inTurn(async () => {
    const found = await ask("questions", { lemmas: lemmas.value });
    rows = withDrafts(found).map((cell, number) => new Question(cell, number, refresh));
    list.replaceChildren(...rows.map((row) => row.element));
    notify(found.length ? "" : "Every form of these lemmas is attested or taught. Add some lemmas below.");
    await refresh();
  });
  const next = action(async () => {
    await refill();
    list.querySelector("input")?.focus();
  });
  // Lemmas that the server refuses must still be shown, or they could never be mended.
  await refill().catch((error) => notify(error.message, true));
  const unsave = () => rows.filter((row) => row.buttons && row.isLatest()).forEach((row) => row.unsave());
  if (currentPlace().view === "questions") Object.assign(state, { refresh, afterUndo: unsave });
  return make("section.questions", {},
    make("h2", {}, "Questions"),
    make("p", {}, "These forms would teach the most. Each shows the model's guess: mend it if it is wrong, ",
      "and press Enter. An answer is saved at once, and can be undone. To turn many answers into new rules, ",
      "download the examples and run ", make("code", {}, "ilpmorph induce"), " on them."),
    list,
    make("label.quiet", { for: "lemmas" }, "Ask about these lemmas instead, one a line"), lemmas,
    make("div.row", {}, make("button", { id: "next", click: next }, "Next questions"),
      make("button.plain", { click: action(downloadExamples) }, "Download the examples")));
}

const isSameCell = (one, other) => ["lemma", "wordClass", "cell"].every((name) => one[name] === other[name]);

/** The cells where something was typed and not saved come first, if they are not asked anyway. */
function withDrafts(questions) {
  const typed = drafts.keys("form").flatMap(([, lemma, tag]) => Object.entries(state.overview.layouts)
    .map(([wordClass, { tags }]) => ({ lemma, wordClass, cell: tags.indexOf(tag) }))
    .filter(({ cell }) => cell >= 0));
  return [...typed.filter((cell) => !questions.some((question) => isSameCell(question, cell))), ...questions];
}

class Question {
  constructor({ lemma, wordClass, cell }, number, refreshAll) {
    const tag = state.overview.layouts[wordClass].tags[cell];
    Object.assign(this, { lemma, wordClass, cell, tag, number, refreshAll, key: formKey(lemma, tag) });
    this.input = drafted(wordInput({ id: `answer-${number}` }), this.key);
    this.output = make("div.outcome", { "aria-live": "polite" });
    const submit = (event) => {
      event.preventDefault();
      this.answer();
    };
    this.element = make("li", {}, make("form", { submit },
      make("label", { for: this.input.id },
        make("a", { href: address({ lemma, class: wordClass, cell }), tabindex: -1 }, word(lemma)), " ",
        make("span.quiet", { title: tag }, cellName(this))),
      this.input, make("button.plain", {}, "Save"), this.output));
  }

  /** The next row has the focus at once, so that nobody has to wait for the server. */
  answer() {
    const form = this.input.value;
    drafts.set(this.key, form);
    this.output.replaceChildren(make("p.quiet", {}, "Saving…"));
    document.getElementById(`answer-${this.number + 1}`)?.focus();
    this.attempt(() => this.save(form));
  }

  attempt(work) {
    return inTurn(async () => {
      notify("");
      try {
        await work();
        await this.refreshAll();
      } catch (error) {
        if (error.isStale) await this.refreshAll().catch(() => {});
        this.output.replaceChildren(make("p.problem", { role: "alert" }, prose(error.message)));
      }
    });
  }

  async save(form, isAlone = false) {
    const { lemma, tag } = this;
    const { forms, warnings } = await ask("lesson", { lemma, tag, form, isAlone, version: state.version, save: true });
    const others = forms.filter((answer) => answer.cell !== this.cell).length;
    const button = (text, work) => make("button.plain", { type: "button", click: action(() => this.attempt(work)) }, text);
    drafts.drop(this.key, form);
    this.buttons = make("div.row", { hidden: true }, button("Undo", () => this.undo()),
      others > 0 && button("This form only", () => this.undo().then(() => this.save(form, true))));
    this.output.replaceChildren(make("div", {},
      make("p.saved", {}, others ? `Saved, and ${counted(others, "other form")} changed.` : "Saved."),
      warnings.map((warning) => make("p.warning", {}, prose(warning))),
      forms.length > 0 && changeList(forms), this.buttons));
  }

  async undo() {
    if (!this.isLatest()) throw new Error("A later lesson has to be undone first.");
    this.input.focus();
    await takeBack();
  }

  isLatest() {
    return state.overview.latestCells.some((cell) => isSameCell(cell, this));
  }

  /** The answer stays in its field, as a draft. */
  unsave() {
    drafts.set(this.key, this.input.value);
    this.output.replaceChildren(make("p.quiet", {}, "Taken back, and not saved."));
  }

  /** Takes the `forms` that the cell has now. */
  follow(forms) {
    this.output.querySelector(".problem")?.replaceWith(make("p.quiet", {}, "Not saved yet."));
    if (this.buttons) this.buttons.hidden = !this.isLatest();
    if (drafts.get(this.key) !== undefined || this.input.value === asTyped(forms)) return;
    this.input.classList.toggle("changed", this.input.value !== "" && !this.output.hasChildNodes());
    this.input.value = asTyped(forms);
  }
}

async function downloadExamples() {
  const href = URL.createObjectURL(new Blob([await ask("examples")], { type: "text/tab-separated-values" }));
  make("a", { href, download: "examples.tsv" }).click();
  URL.revokeObjectURL(href);
}
