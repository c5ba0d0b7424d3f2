// The grammar as a book. An article is drawn when it is opened, as a grammar may have thousands.

const MEMBERS_SHOWN = 40;
const ARTICLES_SHOWN = 8;
const OPENED_BY_SEARCH = 3;

const folded = (text) => text.normalize().toLowerCase();

/** `place` may name one `article`, which is then all that is shown until the search changes. */
async function bookView(place) {
  const chapters = await source.book();
  const [pages, links] = [make("div"), make("div")];
  const draw = (query, title) => {
    const terms = folded(query).split(/\s+/).filter(Boolean);
    const isWanted = (article) => (title ? folded(article.title) === folded(title) : mentions(article, terms));
    const found = chapters
      .map((its) => ({ ...its, articles: its.articles.filter(isWanted) }))
      .filter((its) => its.articles.length);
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
  return make("button", { click: go }, title, make("small", {}, String(articles.length)));
}

function mentions(article, terms) {
  const { part, title, note, members = [], rules = [] } = article;
  article.text ??= folded([part, title, note, ...members, ...rules.map(wordsOf)].join("\n"));
  return terms.every((term) => article.text.includes(term));
}

const wordsOf = (rule) => [rule.what, rule.where, rule.support].join(" ");

function chapter({ title, introduction, articles }, terms) {
  const parts = new Map(articles.map((its) => [its.part, []]));
  for (const its of articles) parts.get(its.part).push(its);
  const isOpen = (place) => (terms.length ? articles.length <= OPENED_BY_SEARCH : place === 0);
  return make("section.chapter", { tabindex: -1 },
    make("h2", {}, title), make("p", {}, introduction),
    [...parts].map(([part, its]) => [
      part && make("h3", {}, part),
      firstOf(its, ARTICLES_SHOWN, (one, place) => article(one, terms, isOpen(place))),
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
  const { title, note, members, rules, lemma, wordClass } = its;
  const body = make("div");
  const fill = action(async () => {
    if (body.hasChildNodes()) return;
    body.append(...[rules && ruleList(rules, terms), members && memberList(its, terms)].filter(Boolean));
    const table = lemma && state.overview.directions.includes("syn") && (await source.table(lemma, wordClass));
    const show = (cell) => (location.hash = address({ lemma, class: wordClass, cell }));
    if (table) body.insertBefore(pointedOut(panels(table, show), table, its), body.querySelector(".members"));
  });
  const hint = note || members?.slice(0, 12).join(", ") || rules?.map((rule) => rule.what).slice(0, 12).join(", ");
  return make("details.article.card", { open: isOpen, toggle: fill },
    make("summary", {}, make("b.word", {}, prose(title)), make("span.quiet", {}, prose(hint ?? "")),
      make("small", {}, members ? counted(members.length, "lemma") : counted(rules.length, "rule"))),
    body);
}

/** Marks the article's `cells`, or else those that its rules take part in. */
function pointedOut(drawn, table, { rules = [], cells }) {
  const lines = new Set(rules.map((rule) => rule.line));
  const isChanged = (place) => table.cells[place][2].some(([line, before, after]) => before !== after && lines.has(line));
  for (const button of drawn.querySelectorAll(".cell")) {
    const place = Number(button.dataset.cell);
    button.classList.toggle("matching", cells ? cells.includes(place) : isChanged(place));
  }
  return drawn;
}

function ruleList(rules, terms) {
  const isFound = (rule) => terms.some((term) => folded(wordsOf(rule)).includes(term));
  return make("ol.rules", {}, rules.map((rule) => make("li", {},
    make("span.word", {}, isFound(rule) ? make("mark", {}, prose(rule.what)) : prose(rule.what || rule.prolog)),
    rule.where && make("span", {}, linkedProse(rule.where)),
    rule.support && make("small", {}, prose(rule.support)),
    prolog(rule.prolog, rule.line))));
}

/** Those that the search found come first. */
function memberList({ members, part, wordClass }, terms) {
  const isFound = (lemma) => terms.some((term) => folded(lemma).includes(term));
  const isOneClass = part === state.overview.layouts[wordClass].title;
  const draw = (lemma) => make("span", {},
    make("a", { href: address(isOneClass ? { lemma, class: wordClass } : { lemma }) },
      isFound(lemma) ? make("mark", {}, word(lemma)) : word(lemma)), " ");
  const ordered = [...members.filter(isFound), ...members.filter((lemma) => !isFound(lemma))];
  return make("p.members", {}, firstOf(ordered, MEMBERS_SHOWN, draw));
}
