// The grammar as a book. An article is drawn when it is opened, as a grammar may have thousands.

const MEMBERS_SHOWN = 40;
const ARTICLES_SHOWN = 8;
const OPENED_BY_SEARCH = 3;
const MAIN_CLASSES = 6;
/** A class with less than this share of its chapter's lemmas is no main class. */
const LEAST_SHARE = 0.02;

const folded = (text) => text.normalize().toLowerCase().replace(/\s*(->|=>|>|→)\s*/g, " → ");

/** `place` may have a `search`, or name one `article`, which is then all that is shown until the
    search changes. It lists the articles that are `open`, if the reader has opened or closed any. */
async function bookView(place) {
  const chapters = withKeys(await source.book());
  const [pages, links] = [make(`div.${place.prolog ? "with-prolog" : ""}`), make("div")];
  const draw = ({ search = "", article: title, open }) => {
    const reader = new Reader(title ? [] : termsOf(search), open);
    const found = chapters.flatMap((one) => narrowed(one, reader.terms, title));
    const sections = found.map((one) => chapter(one, reader, Boolean(title)));
    pages.replaceChildren(...(found.length ? sections : [make("p.quiet", {}, "Nothing in the grammar matches.")]));
    links.replaceChildren(...found.map((one, number) => link(one, sections[number])));
    return Promise.all(reader.filling);
  };
  const seek = ({ target }) => {
    remember({ search: target.value, article: null, open: null });
    draw({ search: target.value });
  };
  const showProlog = ({ target }) => remember({ prolog: pages.classList.toggle("with-prolog", target.checked) ? 1 : null });
  await draw(place);
  return make("div.book", {},
    make("div.contents", {},
      wordInput({ id: "search", type: "search", required: false, placeholder: "Search the grammar",
        "aria-label": "Search the grammar", value: place.article ?? place.search, input: seek }),
      links,
      make("label", {}, make("input", { type: "checkbox", checked: "prolog" in place, change: showProlog }), "Show the Prolog")),
    pages);
}

/** An article's `key` names it in the address: its title, with a number if that comes again. */
function withKeys(chapters) {
  const counts = new Map();
  for (const one of chapters.flatMap(({ articles }) => articles)) {
    const name = one.title.replaceAll("|", "");
    counts.set(name, (counts.get(name) ?? 0) + 1);
    one.key = counts.get(name) > 1 ? `${name} ${counts.get(name)}` : name;
  }
  return chapters;
}

/** What one drawing of the book looks for, and which of its articles are open, the latest last. */
class Reader {
  constructor(terms, open) {
    Object.assign(this, { terms, isChosen: open !== undefined, open: new Set(open?.split("|").filter(Boolean)), filling: [] });
    this.latest = [...this.open].at(-1);
  }

  toggle(key, isOpen) {
    if (this.open.has(key) === isOpen) return;
    this.open[isOpen ? "add" : "delete"](key);
    remember({ open: [...this.open].join("|") || "|" });
  }
}

/** A change is one term, however it is spaced: `o → ue`. */
const termsOf = (search) => folded(search).match(/\S+ → \S+|[^\s→]+|→/g) ?? [];

/** The chapter with the articles that are wanted, or nothing. */
function narrowed(chapter, terms, title) {
  const isWanted = (article) => (title ? folded(article.title) === folded(title) : mentions(article, chapter.title, terms));
  const articles = chapter.articles.filter(isWanted);
  const isSaid = !title && terms.every((term) => folded(`${chapter.title} ${chapter.introduction}`).includes(term));
  return articles.length || isSaid ? [{ ...chapter, articles }] : [];
}

function link({ title, articles }, section) {
  const show = () => {
    section.querySelector(".key")?.toggleAttribute("open", true);
    section.scrollIntoView();
    section.focus({ preventScroll: true });
  };
  return make("button", { click: show }, title, make("small", {}, String(articles.length || "")));
}

/** A change is also found without its hyphens, `c → qu`. */
function mentions(article, chapterTitle, terms) {
  const { part, title, note, members, sentences, lines, tables } = article;
  const cells = tables.flatMap(({ headings, rows }) => [...headings, ...rows].flat());
  const texts = [chapterTitle, part, title, title.replaceAll("-", ""), note, ...sentences, ...lines.map(wordsOf)];
  article.text ??= folded([...texts, ...cells, ...members].join("\n"));
  return terms.every((term) => article.text.includes(term));
}

const wordsOf = (line) => [line.what, line.where, line.examples].join(" ");

function chapter({ title, introduction, articles }, reader, isAlone) {
  const isSearched = isAlone || reader.terms.length > 0;
  if (!articles.length) {
    return make("section.chapter", { tabindex: -1 },
      make("details.key", { open: isSearched }, make("summary", {}, title), make("p", {}, introduction)));
  }
  const leading = isSearched ? [] : mainClasses(articles);
  const part = ([name, own]) => {
    const first = own.find((one) => one.tables.length) ?? own[0];
    const usual = leading.length ? [] : [first];
    const opened = isSearched ? (articles.length <= OPENED_BY_SEARCH ? own : []) : usual;
    if (!reader.isChosen) opened.forEach((one) => reader.open.add(one.key));
    const isLong = own.slice(ARTICLES_SHOWN).some((one) => reader.open.has(one.key));
    return [name && make("h3", {}, name), firstOf(own, isLong ? own.length : ARTICLES_SHOWN, (one) => article(one, reader))];
  };
  const ordered = [...leading, ...articles.filter((one) => !leading.includes(one))];
  return make("section.chapter", { tabindex: -1 },
    make("h2", {}, title), introduction && make("p", {}, introduction),
    leading.length > 0 && classCards(leading),
    [...Map.groupBy(ordered, (one) => one.part)].map(part));
}

/** The classes that a textbook would begin with: the largest for each ending of the lemma, and any
    other that has a table of its own. There are none unless there is a choice. */
function mainClasses(articles) {
  const classes = articles.filter((one) => "parent" in one).sort((a, b) => b.members.length - a.members.length);
  const least = LEAST_SHARE * classes.reduce((sum, one) => sum + one.members.length, 0);
  const isLargest = (one) => one === classes.find((other) => other.lemma_affixes === one.lemma_affixes);
  const found = classes.filter((one) => one.members.length > least && (!one.parent || isLargest(one)));
  return found.length > 1 ? found.slice(0, MAIN_CLASSES) : [];
}

function classCards(classes) {
  const card = ({ key, title, lemma_affixes: affixes, members }) => {
    const show = ({ currentTarget }) => {
      const found = currentTarget.closest(".chapter").querySelector(`[data-key="${CSS.escape(key)}"]`);
      found.open = true;
      found.firstChild.focus({ preventScroll: true });
      found.scrollIntoView();
    };
    const name = affixes === "∅" ? [title] : [affixes, title];
    return make("li", {}, make("button.card", { click: show }, make("b.word", {}, prose(name[0])),
      name[1] && make("span", {}, prose(name[1])), make("small", {}, counted(members.length, "lemma"))));
  };
  return make("ul.main-classes", { "aria-label": "Main classes" }, classes.map(card));
}

/** The first `count` items, and a button that puts the rest in its place. */
function firstOf(items, count, draw) {
  if (items.length <= count + 2) return items.map(draw);
  const showRest = ({ target }) => {
    const holder = make("span", { tabindex: -1 }, items.slice(count).map(draw));
    target.replaceWith(holder);
    (holder.querySelector("a, summary") ?? holder).focus();
  };
  return [items.slice(0, count).map(draw),
    make("button.plain.more", { type: "button", click: showRest }, `${(items.length - count).toLocaleString("en")} more`)];
}

function article(entry, reader) {
  const { key, title, note, members, sentences, lines } = entry;
  const [body, isOpen] = [make("div"), reader.open.has(key)];
  const fill = action(() => body.hasChildNodes() || fillArticle(body, entry, reader.terms));
  const toggle = ({ target }) => {
    if (target.isConnected) reader.toggle(key, target.open);
    fill();
  };
  const hint = note || sentences[0] || lines.map((line) => line.what).slice(0, 12).join(", ");
  if (isOpen) reader.filling.push(fill());
  return make(`details.article.card.${key === reader.latest ? "latest" : ""}`, { open: isOpen, toggle, "data-key": key },
    make("summary", {}, make("b.word", {}, prose(title)), make(`span.quiet.${note ? "" : "excerpt"}`, {}, prose(hint)),
      members.length > 0 && make("small", {}, counted(members.length, "lemma"))),
    body);
}

async function fillArticle(body, entry, terms) {
  const { members, sentences, lines, tables, example } = entry;
  body.append(...[
    sentences.length > 0 && make("p", {}, linkedProse(sentences.join(" "))),
    lines.length > 0 && lineList(lines, terms),
    ...tables.map((table) => grid(table, terms)),
    make("div.clauses", {}, entry.prolog.map(({ clause, line }) => prolog(clause, line))),
    members.length > 0 && memberList(entry, terms),
  ].filter(Boolean));
  if (!example || !state.overview.directions.includes("syn")) return;
  const [lemma, wordClass] = example;
  const table = await source.table(lemma, wordClass);
  const show = (cell) => go({ lemma, class: wordClass, cell });
  if (table) body.insertBefore(pointedOut(panels(table, show), table, entry), body.querySelector(".members"));
}

/** The text, marked if the search looks for it. */
function pointedAt(text, terms) {
  return terms.some((term) => folded(text).includes(term)) ? make("mark", {}, prose(text)) : prose(text);
}

function grid({ headings, rows }, terms) {
  const heading = ([, ...names]) =>
    make("tr", {}, make("td"), names.map((name) => make("th", { scope: "col" }, pointedAt(name, terms))));
  const columnName = (column) => headings.map((names) => names[column + 1]).join(" ").trim() || null;
  const row = ([label, ...cells]) => make("tr", {}, make("th", { scope: "row" }, pointedAt(label, terms)),
    cells.map((text, column) => make("td.word", { "data-column": columnName(column) }, pointedAt(text, terms))));
  return make("fitted-tables", {}, make("div.grid", {},
    make("table", {}, make("thead", {}, headings.map(heading)), make("tbody", {}, rows.map(row)))));
}

/** Marks the cells that the article's clauses change. A class has a part in all, so it marks none. */
function pointedOut(drawn, table, entry) {
  const lines = new Set(entry.prolog.map((clause) => clause.line));
  const isChanged = (cell) => cell[2].some(([line, before, after]) => before !== after && lines.has(line));
  if ("parent" in entry) return drawn;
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
function memberList(entry, terms) {
  const isFound = (lemma) => terms.some((term) => folded(lemma).includes(term));
  const within = entry.word_class ? { class: entry.example[1] } : {};
  const draw = (lemma) => make("span", {},
    make("a", { href: address({ lemma, ...within }) }, isFound(lemma) ? make("mark", {}, word(lemma)) : word(lemma)), " ");
  const ordered = [...entry.members.filter(isFound), ...entry.members.filter((lemma) => !isFound(lemma))];
  return make("p.members", {}, firstOf(ordered, MEMBERS_SHOWN, draw));
}
