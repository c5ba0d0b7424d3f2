// The address says what to show, so that Back and bookmarks work.

const search = document.getElementById("word");
let latestRequest = 0;

async function showPage() {
  const place = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const views = new Map([["book", bookView], ["questions", source.teaches && questionsView]]);
  const view = views.get(place.view) ? place.view : "words";
  const request = ++latestRequest;
  notify("");
  main.setAttribute("aria-busy", "true");
  try {
    state.overview = await source.overview();
    showFrame(view);
    const content = await (views.get(view) || wordsView)(place);
    if (request !== latestRequest) return;
    main.replaceChildren(content);
    if (place.word) search.value = place.word;
    if ("cell" in place) main.querySelector("[aria-pressed]")?.focus();
  } catch (error) {
    notify(error.message, true);
  } finally {
    if (request === latestRequest) main.setAttribute("aria-busy", "false");
  }
}

function showFrame(view) {
  const { rules, lemmas, tags } = state.overview;
  const size = [counted(rules, "rule"), counted(lemmas, "lemma"), counted(tags, "tag")];
  document.getElementById("size").textContent = size.join(" · ");
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.dataset.view === view ? "page" : null;
  }
  if (source.teaches) showUndo();
}

document.getElementById("look-up").addEventListener("submit", (event) => {
  event.preventDefault();
  history.pushState(null, "", address({ word: search.value.trim() }));
  showPage();
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input, textarea")) return;
  event.preventDefault();
  search.focus();
  search.select();
});
addEventListener("hashchange", () => {
  scrollTo(0, 0);
  showPage();
});
showPage();
