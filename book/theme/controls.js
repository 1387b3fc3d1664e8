// Wide things and the keyboard. The book reads whole without these.
{
  // In a table, a long name may wrap between its words.
  for (const code of document.querySelectorAll(".table-wrapper code")) {
    const name = code.textContent ?? "";
    if (name.length <= 12 || code.firstElementChild) continue;
    const words = name.split(/(?<=[_/]|::)/);
    code.replaceChildren(
      ...words.flatMap((word) => [word, document.createElement("wbr")]),
    );
  }

  // What is too wide scrolls inside itself, and then takes the focus.
  /** @param {Element} box */
  const scrolls = (box) => box.scrollWidth > box.clientWidth;
  const sizes = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (scrolls(target)) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });
  const boxes = document.querySelectorAll(
    "pre:is(.code, .output) > code, .table-wrapper, .katex-display",
  );
  document.fonts.ready.then(() => boxes.forEach((box) => sizes.observe(box)));
  for (const box of boxes) {
    // mdBook would turn the page on an arrow, and open the sidebar on a swipe.
    /** @param {Event} event */
    const keep = (event) => {
      const other = event instanceof KeyboardEvent && !/^Arrow/.test(event.key);
      if (scrolls(box) && !other) event.stopPropagation();
    };
    box.addEventListener("keydown", keep);
    box.addEventListener("touchstart", keep, { passive: true });
  }

  // A line may end after a hyphen, but not after that of `-=` or `--bless`.
  for (const code of document.querySelectorAll("main :not(pre) > code")) {
    const text = code.textContent ?? "";
    const sign = /((?<![^\s(])-[^\s]{1,16})/;
    if (!sign.test(text) || code.firstElementChild || code.closest(".cite")) continue;
    const pieces = text.split(sign).map((piece, n) => {
      if (n % 2 === 0) return piece;
      const whole = document.createElement("span");
      whole.className = "unbroken";
      whole.append(piece);
      return whole;
    });
    code.replaceChildren(...pieces);
  }
}
