// The grammar as a book. An article is drawn when it is opened, as a grammar may have thousands.

const MEMBERS_SHOWN = 40;
const ARTICLES_SHOWN = 8;
const OPENED_BY_SEARCH = 3;

const folded = (text) => text.normalize().toLowerCase().replaceAll("->", "→");

/** `place` may name one `article`, which is then all that is shown until the search changes. */
async function bookView(place) {
  const chapters = await source.book();
  const [pages, links] = [make("div"), make("div")];
  const draw = (query, title) => {
    const terms = folded(query).replace(/\s*→\s*/g, " → ").match(/\S+ → \S+|\S+/g) ?? [];
    const isWanted = (article, chapterTitle) =>
      title ? folded(article.title) === folded(title) : mentions(article, chapterTitle, terms);
    const found = chapters
      .map((its) => ({ ...its, articles: its.articles.filter((one) => isWanted(one, its.title)) }))
      .filter((its) => its.articles.length || !(title || terms.length));
    const sections = found.map((its) => chapter(its, title ? [] : terms));
    pages.replaceChildren(...(found.length ? sections : [make("p.quiet", {}, "Nothing in the grammar matches.")]));
    links.replaceChildren(...found.map((its, number) => link(its, sections[number])));
  };
  const showProlog = (event) => pages.classList.toggle("with-prolog", event.target.checked);
  draw("", place.article);
  return make("div.book", {},
    make("div.contents", {},
      wordInput({ type: "search", placeholder: "Search the grammar", "aria-label": "Search the grammar",
        value: place.article, input: (event) => draw(event.target.value) }),
      links, make("label", {}, make("input", { type: "checkbox", change: showProlog }), "Show the Prolog")),
    pages);
}

function link({ title, articles }, section) {
  const go = () => {
    section.scrollIntoView();
    section.focus({ preventScroll: true });
  };
  return make("button", { click: go }, title, make("small", {}, String(articles.length || "")));
}

/** A change is also found without its hyphens: `c → qu`. */
function mentions(article, chapterTitle, terms) {
  const { part, title, note, members, sentences, lines, tables } = article;
  const cells = tables.flatMap(({ headings, rows }) => [...headings, ...rows].flat());
  const texts = [chapterTitle, part, title, title.replaceAll("-", ""), note, ...sentences, ...lines.map(wordsOf)];
  article.text ??= folded([...texts, ...cells, ...members].join("\n"));
  return terms.every((term) => article.text.includes(term));
}

const wordsOf = (line) => [line.what, line.where, line.examples].join(" ");

function chapter({ title, introduction, articles }, terms) {
  const parts = new Map(articles.map((its) => [its.part, []]));
  for (const its of articles) parts.get(its.part).push(its);
  const firstTable = articles.find((its) => its.tables.length);
  const isOpen = (its, place) => (terms.length ? articles.length <= OPENED_BY_SEARCH : place === 0 || its === firstTable);
  return make("section.chapter", { tabindex: -1 },
    make("h2", {}, title), introduction && make("p", {}, introduction),
    [...parts].map(([part, its]) => [
      part && make("h3", {}, part),
      firstOf(its, ARTICLES_SHOWN, (one, place) => article(one, terms, isOpen(one, place))),
    ]));
}

/** The first `count` items, and a button that puts the rest in its place. */
function firstOf(items, count, draw) {
  if (items.length <= count + 2) return items.map(draw);
  const showRest = ({ target }) => {
    const rest = items.slice(count).map((item, place) => draw(item, count + place));
    const holder = make("span", {}, rest);
    target.replaceWith(holder);
    holder.querySelector("a, summary")?.focus();
  };
  return [items.slice(0, count).map(draw),
    make("button.plain.more", { click: showRest }, `${(items.length - count).toLocaleString("en")} more`)];
}

function article(its, terms, isOpen) {
  const { title, note, members, sentences, lines, tables, example } = its;
  const body = make("div");
  const fill = action(async () => {
    if (body.hasChildNodes()) return;
    body.append(...[
      sentences.length > 0 && make("p", {}, linkedProse(sentences.join(" "))),
      lines.length > 0 && lineList(lines, terms),
      ...tables.map(grid),
      make("div.clauses", {}, its.prolog.map(({ clause, line }) => prolog(clause, line))),
      members.length > 0 && memberList(its, terms),
    ].filter(Boolean));
    if (!example || !state.overview.directions.includes("syn")) return;
    const [lemma, wordClass] = example;
    const table = await source.table(lemma, wordClass);
    const show = (cell) => (location.hash = address({ lemma, class: wordClass, cell }));
    if (table) body.insertBefore(pointedOut(panels(table, show), table, its), body.querySelector(".members"));
  });
  const hint = note || sentences[0] || lines.map((line) => line.what).slice(0, 12).join(", ");
  return make("details.article.card", { open: isOpen, toggle: fill },
    make("summary", {}, make("b.word", {}, prose(title)), make("span.quiet", {}, prose(hint)),
      members.length > 0 && make("small", {}, counted(members.length, "lemma"))),
    body);
}

function grid({ headings, rows }) {
  const heading = ([, ...names]) => make("tr", {}, make("td"), names.map((name) => make("th", { scope: "col" }, name)));
  const row = ([label, ...cells]) =>
    make("tr", {}, make("th", { scope: "row" }, label), cells.map((text) => make("td.word", {}, prose(text))));
  return make("div.grid.scroll", {},
    make("table", {}, make("thead", {}, headings.map(heading)), make("tbody", {}, rows.map(row))));
}

/** Marks the cells that the article's clauses change. A class has a part in all, so it marks none. */
function pointedOut(drawn, table, its) {
  const lines = new Set(its.prolog.map((clause) => clause.line));
  const isChanged = (cell) => cell[2].some(([line, before, after]) => before !== after && lines.has(line));
  if ("parent" in its) return drawn;
  for (const button of drawn.querySelectorAll(".cell")) {
    button.classList.toggle("matching", isChanged(table.cells[Number(button.dataset.cell)]));
  }
  return drawn;
}

function lineList(lines, terms) {
  const isFound = (line) => terms.some((term) => folded(wordsOf(line)).includes(term));
  return make("ol.rules", {}, lines.map((line) => make("li", {},
    make("span.word", {}, isFound(line) ? make("mark", {}, prose(line.what)) : prose(line.what)),
    line.where && make("span", {}, linkedProse(line.where)),
    line.examples && make("small", {}, prose(line.examples)))));
}

/** Those that the search found come first. The members of a class share its word class. */
function memberList(its, terms) {
  const isFound = (lemma) => terms.some((term) => folded(lemma).includes(term));
  const within = its.word_class ? { class: its.example[1] } : {};
  const draw = (lemma) => make("span", {},
    make("a", { href: address({ lemma, ...within }) }, isFound(lemma) ? make("mark", {}, word(lemma)) : word(lemma)), " ");
  const ordered = [...its.members.filter(isFound), ...its.members.filter((lemma) => !isFound(lemma))];
  return make("p.members", {}, firstOf(ordered, MEMBERS_SHOWN, draw));
}
