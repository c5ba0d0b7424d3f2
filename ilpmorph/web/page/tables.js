// A lemma's table. A cell is [parts, status, steps, further forms].

const formOf = (cell) => cell[0].map(([text]) => text).join("");
const formsOf = (cell) => [formOf(cell), ...cell[3]].filter(Boolean);
const layoutOf = (table) => state.overview.layouts[table.wordClass];
const ROOMY = 30;
const LONGEST_LABEL = 18;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** A form with its affixes and changes marked. Neighbouring affixes take turns in colour. */
function marked(parts) {
  let previous = "";
  const pieces = parts.map(([text, role]) => {
    const kind = role.replace(/\d+$/, "") || "stem";
    previous = kind === previous ? `${kind}.even` : kind;
    return { text, looks: previous };
  });
  if (pieces.slice(1).some(({ text }) => STARTS_WITH_MARK.test(text))) return layered(pieces);
  return word(pieces.length ? pieces.map(({ text, looks }) => make(`span.${looks}`, {}, text)) : "–");
}

/** A browser gives a vowel sign the colour of its letter. So where the sign alone is the affix,
    the letter is drawn in the affix's colour, and then again, without the sign, in its own. */
function layered(pieces) {
  const bare = pieces.map(({ text, looks }) =>
    make(`span.${looks}`, { "data-text": text.replace(STARTS_WITH_MARK, "") }));
  const whole = pieces.map((piece) => ({ ...piece }));
  for (let place = 1; place < whole.length; place++) {
    if (!STARTS_WITH_MARK.test(whole[place].text)) continue;
    const [letter] = whole[place - 1].text.match(/\P{Mn}?\p{Mn}*$/u);
    whole[place - 1].text = whole[place - 1].text.slice(0, -letter.length);
    whole[place].text = letter + whole[place].text;
  }
  return make("bdi.word.layered", {},
    whole.map(({ text, looks }) => make(`span.${looks}`, {}, text)),
    make("span.cover", { "aria-hidden": "true" }, bare));
}

function legend(table) {
  const isRecorded = !table.cells.some((cell) => cell[1] === "unrecorded");
  const statuses = isRecorded ? ["attested", "taught", "predicted"] : ["taught"];
  return make("ul.legend", { "aria-label": "Legend" },
    statuses.map((status) => make(`li.cell.${status}`, {}, status)),
    !isRecorded && make("li", {}, "This model does not record which forms were attested."),
    make("li.prefix", {}, "prefix-"), make("li.change", {}, "change"), make("li.suffix", {}, "-suffix"));
}

/** `choose` gets the place of a cell that is clicked. `former` is the table before a lesson. */
function panels(table, choose, former = table) {
  const layout = layoutOf(table);
  const button = (place) => {
    const [parts, status, , variants] = table.cells[place];
    const old = formsOf(former.cells[place]).join(", ");
    const isChanged = old !== formsOf(table.cells[place]).join(", ");
    return make(`button.cell.${status}.${isChanged ? "changed" : ""}`,
      { type: "button", tabindex: -1, "data-cell": place, title: layout.tags[place], click: () => choose(place) },
      marked(parts), variants.map((variant) => [", ", word(variant)]),
      layout.notes[place] && make("small", {}, layout.notes[place]),
      isChanged && make("del", {}, word(old)), make("span.unseen", {}, `, ${status}`));
  };
  const looks = `${isRightToLeft(table.lemma) ? "rtl" : ""}.${table.cells.length <= ROOMY ? "roomy" : ""}`;
  const all = make(`fitted-tables.panels.${looks}`, { keydown: moveByArrow, focusin: rememberFocus },
    layout.panels.map((one) => panel(one, button)));
  all.querySelector(".cell").tabIndex = 0;
  return all;
}

function panel({ title, columns, rows }, button) {
  const hasLabels = rows.some((row) => row.label);
  const heads = columns.map((name) => make("th", { scope: "col" }, name));
  const row = ({ label, spans, cells }) => make("tr", {},
    hasLabels && make(`th.${label.length > LONGEST_LABEL ? "long" : ""}`, { scope: "row" }, label),
    cells.map((places, column) =>
      make("td", spans ? { colspan: heads.length || 1 } : { "data-column": columns[column] }, places.map(button))));
  return make("div.panel.card", {}, make("table", {},
    title && make("caption", {}, title),
    heads.length > 0 && make("thead", {}, make("tr", {}, hasLabels && make("td"), heads)),
    make("tbody", {}, rows.map(row))));
}

/** A table is one stop for the Tab key. */
function rememberFocus({ target, currentTarget }) {
  if (!target.matches(".cell")) return;
  for (const cell of currentTarget.querySelectorAll(".cell")) cell.tabIndex = cell === target ? 0 : -1;
}

/** To the nearest cell on the screen, so that the arrows also cross between panels. */
function moveByArrow(event) {
  if (!(event.key in ARROWS) || !event.target.matches(".cell") || event.altKey) return;
  const [dx, dy] = ARROWS[event.key];
  const centre = (cell) => {
    const box = cell.getBoundingClientRect();
    return [box.left + box.width / 2, box.top + box.height / 2];
  };
  const [x, y] = centre(event.target);
  const ahead = [...event.currentTarget.querySelectorAll(".cell:not([hidden])")].flatMap((cell) => {
    const [across, down] = [centre(cell)[0] - x, centre(cell)[1] - y];
    const [forward, aside] = [across * dx + down * dy, Math.abs(across * dy + down * dx)];
    return forward > 5 ? [{ cell, distance: forward + aside * (dx ? 20 : 1) }] : [];
  });
  event.preventDefault();
  ahead.sort((one, other) => one.distance - other.distance)[0]?.cell.focus();
}
