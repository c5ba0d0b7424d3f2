// Building elements. Words only ever become text nodes, never markup.

const state = { overview: null, version: "", addresses: new Map() };
const main = document.getElementById("main");

/** An element like `make("a.chip", {href}, "text")`. A function listens; false is left out. */
function make(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(key, value);
    else if (value !== false && value != null) element.setAttribute(key, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

const RIGHT_TO_LEFT = "\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc";
const IN_A_WORD = `[-…◌①-⑳\\u200c${RIGHT_TO_LEFT}]`;
const RIGHT_TO_LEFT_WORD = new RegExp(`(${IN_A_WORD}*[${RIGHT_TO_LEFT}]${IN_A_WORD}*)`);
const STARTS_WITH_MARK = /^\p{Mn}+/u;

const isRightToLeft = (text) => RIGHT_TO_LEFT_WORD.test(text);
const word = (...content) => make("bdi.word", {}, content);
const counted = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
const address = (place) => "#" + new URLSearchParams(place);

/** English with words in it. Each right-to-left word is set apart, or `a → b` would turn round. */
function prose(text) {
  return text
    .replace(/-(?=\p{Mn})/gu, "-◌")
    .split(RIGHT_TO_LEFT_WORD)
    .map((piece, place) => {
      const looks = STARTS_WITH_MARK.test(piece) ? "lone-mark" : "";
      return place % 2 ? make(`bdi.${looks}`, { dir: "rtl" }, piece) : piece;
    });
}

/** The same, where `in cells 2` and `like contar` lead to their articles in the book. */
function linkedProse(text) {
  return text.split(/(?<=\bin )(cells \d+)|(?<=[:,] |^|\b(?:as|not|class|lemmas|go|goes) )(like [^\s,;.[]+)/).map((piece, place) =>
    piece && (place % 3 ? make("a", { href: address({ view: "book", article: piece }) }, prose(piece)) : prose(piece)));
}

function prolog(text, line) {
  return make("code.prolog", { "data-line": line, title: line && `Line ${line} of the model` }, prose(text));
}

function wordInput(attributes) {
  const unaided = { dir: "auto", autocomplete: "off", autocapitalize: "none", spellcheck: "false" };
  return make("input", { required: true, ...unaided, ...attributes });
}

function notify(message, isProblem = false) {
  const notice = document.getElementById("notice");
  notice.replaceChildren(...prose(message).filter(Boolean));
  notice.classList.toggle("problem", isProblem);
}

/** A listener that shows what goes wrong, and is deaf while it is at work. */
function action(work) {
  let isBusy = false;
  return async (event) => {
    event?.preventDefault();
    if (isBusy) return;
    isBusy = true;
    try {
      await work(event);
    } catch (error) {
      if (error.isStale) await state.refresh();
      notify(error.message, true);
    } finally {
      isBusy = false;
    }
  };
}
