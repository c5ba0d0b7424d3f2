// The data of a page that was saved as a file (see offline.py).

const unpacked = (async () => {
  const bytes = Uint8Array.from(atob(document.getElementById("saved").textContent), (x) => x.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const lines = (await new Response(stream).text()).split("\n");
  return { ...JSON.parse(lines.pop()), lines };
})();

function parsed(line) {
  const fields = line.split("\t");
  return { lemma: fields[0], wordClass: fields[1], cells: JSON.parse(fields.at(-1)) };
}

const tablesOf = (lemma, lines) => lines.filter((line) => line.startsWith(`${lemma}\t`)).map(parsed);

function readingsOf(form, lines) {
  return lines.filter((line) => line.includes(`\t${form}\t`)).map(parsed).flatMap(({ lemma, wordClass, cells }) =>
    cells.flatMap((one, cell) =>
      (formsOf(one).includes(form) ? [{ lemma, wordClass, cell, known: true, status: one[1] }] : [])))
    .sort((one, other) => (one.status === "predicted") - (other.status === "predicted"));
}

const source = {
  teaches: false,
  overview: async () => (await unpacked).overview,
  book: async () => (await unpacked).book,
  async word(typed) {
    const { lines } = await unpacked;
    const found = [typed.trim().normalize(), folded(typed.trim())].map((one) => ({
      word: one, classes: tablesOf(one, lines).map((table) => table.wordClass), readings: readingsOf(one, lines),
    }));
    const best = found.find((one) => one.classes.length || one.readings.length) ?? found[0];
    return { ...best, isForm: !best.classes.length };
  },
  async table(lemma, wordClass) {
    const { lines, clauses } = await unpacked;
    const tables = tablesOf(lemma, lines);
    const table = tables.find((one) => one.wordClass === wordClass) ?? tables[0];
    return table && { ...table, clauses, classes: tables.map((one) => one.wordClass) };
  },
};
