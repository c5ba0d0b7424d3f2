// What was typed and is not saved yet. The browser keeps it for each model, so it outlasts a refusal,
// another view and a closed tab.

const drafts = {
  /** Where the browser refuses to store anything, drafts last as long as the page. */
  store: (() => {
    try {
      localStorage.probe = "";
      delete localStorage.probe;
      return localStorage;
    } catch {
      return {};
    }
  })(),
  /** A `key` is a list, like `["form", lemma, tag]`. No word has a tab. */
  name: (key) => [state.overview.file, ...key].join("\t"),
  get(key) {
    return this.store[this.name(key)];
  },
  set(key, text) {
    this.store[this.name(key)] = text;
  },
  /** With a `text`, only if nothing was typed since. */
  drop(key, text = this.get(key)) {
    if (this.get(key) === text) delete this.store[this.name(key)];
  },
  keys(kind) {
    const names = Object.keys(this.store).filter((name) => name.startsWith(this.name([kind, ""])));
    return names.sort().map((name) => name.split("\t").slice(1));
  },
};

/** Makes a field show its draft, and keep what is typed in it. */
function drafted(field, key) {
  field.value = drafts.get(key) ?? field.value;
  field.addEventListener("input", () => drafts.set(key, field.value));
  return field;
}
