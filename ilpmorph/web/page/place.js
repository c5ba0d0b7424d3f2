// The address holds all that is shown and how far it is scrolled, so that Back, reloading and a
// copied link return to it. The history's own entry adds what had the focus.

const SCROLL_PAUSE = 150;
const currentPlace = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** Changes the address without a step in the history. An empty value leaves it. While another
    page is on its way, the address is already that page's. */
function remember(changes) {
  if (location.hash !== state.drawnAddress) return;
  const entries = Object.entries({ ...currentPlace(), ...changes }).filter(([, value]) => value != null && value !== "");
  history.replaceState({ focus: focusKey() }, "", address(entries));
  state.drawnAddress = location.hash;
  state.addresses.set(currentPlace().view ?? "words", location.hash);
}

const rememberScroll = () => remember({ scroll: Math.round(scrollY) || null });

function go(place) {
  rememberScroll();
  location.hash = address(place);
}

/** A selector that finds the focused control again once the page is drawn anew. */
function focusKey() {
  const control = document.activeElement;
  const name = ["id", "href", "data-cell"].find((attribute) => control.hasAttribute(attribute));
  return name && main.contains(control) ? `[${name}="${CSS.escape(control.getAttribute(name))}"]` : "";
}

/** A link from elsewhere may be opened on another screen, where its scrolling shows something
    else. So its cell or its latest article is brought into view. */
function returnTo(place, focus, isFromElsewhere) {
  scrollTo(0, Number(place.scroll ?? 0));
  const cell = "cell" in place && main.querySelector("[aria-pressed]");
  const pointed = (cell?.hidden ? cell.nextSibling.firstChild : cell) || main.querySelector(".latest > summary");
  if (isFromElsewhere) pointed?.scrollIntoView({ block: "nearest" });
  if (![document.body, main].includes(document.activeElement) || (!pointed && !state.wasDrawn)) return;
  const former = focus && main.querySelector(`${focus}:not(main, [hidden])`);
  (former || pointed || main).focus({ preventScroll: true });
}

history.scrollRestoration = "manual";
let scrollTimer;
addEventListener("scroll", () => {
  clearTimeout(scrollTimer);
  scrollTimer = setTimeout(rememberScroll, SCROLL_PAUSE);
});
addEventListener("click", (event) => event.target.closest("a[href^='#']") && rememberScroll(), true);
