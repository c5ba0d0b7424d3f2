// The address says what to show.

const search = document.getElementById("word");
let latestRequest = 0;

/** A view gives its content. It may set `state.refresh`, to follow the file without being drawn anew,
    and `state.afterUndo`. */
async function showPage() {
  const [place, entry] = [currentPlace(), history.state];
  const views = new Map([["book", bookView], ["questions", source.teaches && questionsView],
    ["doubts", source.teaches && doubtsView]]);
  const view = views.get(place.view) ? place.view : "words";
  const request = ++latestRequest;
  Object.assign(state, { drawnAddress: null, refresh: redraw, afterUndo: null });
  notify("");
  main.setAttribute("aria-busy", "true");
  try {
    state.overview = await source.overview();
    showFrame(view);
    const content = await (views.get(view) || wordsView)(place);
    if (request !== latestRequest) return;
    const focus = entry?.focus || focusKey();
    main.replaceChildren(content);
    showSearch(place.word);
    returnTo(place, focus, !entry);
    Object.assign(state, { drawnAddress: location.hash, wasDrawn: true });
    rememberScroll();
  } catch (error) {
    notify(error.message, true);
  } finally {
    if (request === latestRequest) main.setAttribute("aria-busy", "false");
  }
}

function redraw() {
  rememberScroll();
  return showPage();
}

/** A word that is still being typed stays. */
function showSearch(typed) {
  if (typed && search.value === search.defaultValue) search.value = search.defaultValue = typed;
}

/** The tab of another view leads back to where it was left, and that of this one to its start. */
function showFrame(view) {
  const { rules, lemmas, tags } = state.overview;
  const size = [counted(rules, "rule"), counted(lemmas, "lemma"), counted(tags, "tag")];
  document.getElementById("size").textContent = size.join(" · ");
  for (const link of document.querySelectorAll("nav a")) {
    const isCurrent = link.dataset.view === view;
    link.ariaCurrent = isCurrent ? "page" : null;
    link.href = (!isCurrent && state.addresses.get(link.dataset.view)) || address({ view: link.dataset.view });
  }
  if (source.teaches) showUndo();
}

document.getElementById("look-up").addEventListener("submit", (event) => {
  event.preventDefault();
  rememberScroll();
  search.defaultValue = search.value;
  history.pushState(null, "", address({ word: search.value.trim() }));
  showPage();
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input, textarea")) return;
  event.preventDefault();
  search.focus();
  search.select();
});
addEventListener("hashchange", showPage);
showPage();
