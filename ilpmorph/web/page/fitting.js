// No letter is cut off. Only the browser knows how wide a script's words are, so tables are measured.

/** Its children hold a table each. They get the room that the widest needs, and one that is too
    wide for the screen is `stacked`: each cell then stands under its row's label, with its column's. */
class FittedTables extends HTMLElement {
  connectedCallback() {
    this.fit();
  }

  fit() {
    const boxes = [...this.children];
    for (const box of boxes) box.classList.remove("stacked");
    this.classList.add("measuring");
    this.style.setProperty("--width", `${Math.max(...boxes.map((box) => box.offsetWidth)) + 1}px`);
    this.classList.remove("measuring");
    for (const box of boxes.filter(isOverfull)) box.classList.add("stacked");
  }
}

const isOverfull = (box) => box.scrollWidth > box.clientWidth;

customElements.define("fitted-tables", FittedTables);
addEventListener("resize", () => document.querySelectorAll("fitted-tables").forEach((tables) => tables.fit()));
