// The data of a page that has a server.

async function ask(name, question = {}) {
  const sent = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(question) };
  const response = await fetch(`/api/${name}`, sent).catch(() => {
    throw new Error("The server does not answer. Start it again with `ilpmorph serve`.");
  });
  const { data, version, error } = await response.json();
  if (response.status === 409) {
    const message = "The file was changed elsewhere, so nothing was saved. This is how it is now, with what you typed.";
    throw Object.assign(new Error(message), { isStale: true });
  }
  if (error) throw new Error(error);
  // A lesson names the version that the page was drawn from.
  if (["overview", "undo"].includes(name) || question.save) state.version = version;
  return data;
}

let latestTurn = Promise.resolve();

/** Changes to the file wait for each other, since each starts from the version that the last one left. */
function inTurn(work) {
  const turn = latestTurn.then(work);
  latestTurn = turn.catch(() => {});
  return turn;
}

const source = {
  teaches: true,
  overview: () => ask("overview"),
  book: () => ask("book"),
  word: (typed) => ask("word", { word: typed }),
  table: (lemma, wordClass) => ask("table", { lemma, wordClass }),
};
