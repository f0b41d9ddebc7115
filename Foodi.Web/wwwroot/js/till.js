// Typing over a quantity replaces it, where it would otherwise turn 1 into 125.
document.addEventListener("focusin", (event) => event.target.matches("[data-quantity-of]") && event.target.select());

document.addEventListener("keydown", (event) => {
  // Digits typed after tapping a dish are its quantity.
  if (/^\d$/.test(event.key) && event.target.dataset.dish) {
    [...document.querySelectorAll(`[data-quantity-of="${event.target.dataset.dish}"]`)].at(-1)?.focus();
  }

  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && document.querySelector(".place")) {
    event.preventDefault();
    event.stopPropagation();
    document.querySelector(".place").click();
    document.querySelector(".till .search input")?.select();
  }
}, { capture: true });

// A press holds only for the basket on screen. After a quantity is typed, it waits a moment for the total to follow.
let pressedAt = null;
document.addEventListener("submit", (event) => {
  const isBehind = [...event.target.querySelectorAll("[data-counted]")]
    .some((box) => Number(box.value) !== Number(box.dataset.counted));
  pressedAt ??= performance.now();
  if (isBehind && performance.now() - pressedAt < 1000) {
    event.preventDefault();
    event.stopImmediatePropagation();
    setTimeout(() => event.target.requestSubmit(), 30);
  } else {
    pressedAt = null;
  }
}, { capture: true });
