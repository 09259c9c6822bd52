// A tick lasts half a day, so that tomorrow's page for the same clients starts clean.
const LIFETIME = 12 * 60 * 60 * 1000;
try {
  for (const box of document.querySelectorAll("input")) {
    const key = "malote-" + box.name;
    box.checked = Date.now() - Number(localStorage.getItem(key)) < LIFETIME;
    box.addEventListener("change", () => {
      if (box.checked) {
        localStorage.setItem(key, Date.now());
      } else {
        localStorage.removeItem(key);
      }
    });
  }
} catch {
  // Some viewers allow no storage. Ticks then last until the page is closed.
}
