// A second click would cancel the first one's answer, and with it the cookie that signs its sender in.
for (const form of document.querySelectorAll(".plain form")) {
  form.addEventListener("submit", () => setTimeout(() => (form.inert = true)));
  addEventListener("pageshow", () => (form.inert = false));
}

// The first half of a double click can change the page. The second must not press whatever has taken its button's place.
let lastPress;
let isTouch;

// Not every browser says on the click itself that a finger made it.
document.addEventListener("pointerdown", (event) => (isTouch = event.pointerType === "touch"), { capture: true });
document.addEventListener("click", (event) => {
  const press = { button: event.target.closest("button, a"), at: event.timeStamp, x: event.clientX, y: event.clientY };
  const isSecondTap = isTouch && press.at - lastPress?.at < 500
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

// Signing out of one tab closes the others, whose open connections would otherwise live on.
const tabs = new BroadcastChannel("foodi-sign-out");
tabs.onmessage = () => setTimeout(() => location.reload(), 1000);
document.getElementById("sign-out")?.addEventListener("submit", () => tabs.postMessage(""));

// Browsers and servers have different names for some zones, such as Asia/Calcutta and Asia/Kolkata.
for (const list of document.querySelectorAll("select[data-browser-time-zone]")) {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const asBrowserSays = (timeZone) => {
    try {
      return Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
    } catch {
      return null;
    }
  };
  const zones = [...list.options].map((option) => option.value);
  list.value ||= zones.find((zone) => zone === own) ?? zones.find((zone) => asBrowserSays(zone) === own) ?? "";
}
