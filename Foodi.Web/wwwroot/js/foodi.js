// After a restart the server no longer knows this page. Reloading is safe: the basket lives in the browser.
document.getElementById("components-reconnect-modal")?.addEventListener("components-reconnect-state-changed", async (event) => {
  if (["failed", "rejected", "resume-failed"].includes(event.detail.state)) {
    while (!(await fetch("health/ready").then((response) => response.ok, () => false))) {
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
    location.reload();
  }
});

// Blazor's own retries slow to one in 30 seconds, which is too long for a till to stand idle.
// Patching one page into another would also strip the theme off the root element.
window.Blazor?.start({
  circuit: { reconnectionOptions: { maxRetries: 120, retryIntervalMilliseconds: 1000 } },
  ssr: { disableDomPreservation: true },
});

// A second click would cancel the first one's answer, and with it the cookie that signs its sender in.
for (const form of document.querySelectorAll(".plain form")) {
  form.addEventListener("submit", () => setTimeout(() => (form.inert = true)));
  addEventListener("pageshow", () => (form.inert = false));
}

// The first half of a double click can change the page. The second must not press whatever has taken its button's place.
let lastPress;
document.addEventListener("click", (event) => {
  const press = { button: event.target.closest("button, a"), at: event.timeStamp, x: event.clientX, y: event.clientY };
  const isSecondTap = event.pointerType === "touch" && press.at - lastPress?.at < 500
    && Math.hypot(press.x - lastPress.x, press.y - lastPress.y) < 24;
  if ((event.detail > 1 || isSecondTap) && lastPress?.button && press.button !== lastPress.button) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else {
    lastPress = press;
  }
}, { capture: true });

document.addEventListener("click", (event) => event.target.closest("[data-print]") && print());

// On a long form the button is in sight and the field at fault may not be. A new error starts an animation.
document.addEventListener("animationstart", (event) => {
  if (event.target.matches(".field-error")) {
    event.target.closest("form")?.querySelector(".has-error")?.scrollIntoView({ block: "center" });
  }
});

// On a count sheet, Enter goes on to the next shelf.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches(".count-row input")) {
    event.target.closest(".count-row").nextElementSibling?.querySelector("input").select();
  }
});

// Signing out of one tab closes the others, whose open connections would otherwise live on.
const tabs = new BroadcastChannel("foodi-sign-out");
tabs.onmessage = () => setTimeout(() => location.reload(), 1000);
document.getElementById("sign-out")?.addEventListener("submit", () => tabs.postMessage(""));

for (const list of document.querySelectorAll("select[data-browser-time-zone]")) {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (list.value === "" && [...list.options].some((option) => option.value === own)) {
    list.value = own;
  }
}
