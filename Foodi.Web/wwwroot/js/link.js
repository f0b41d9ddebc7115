// Watches the connection to the server, which says something every second, and starts Blazor on it.
(() => {
  if (!window.Blazor) {
    return;
  }

  const SILENT_MS = 2200;
  const root = document.documentElement;
  const edited = new Map();
  let heardAt = null;
  let lookedAt = performance.now();
  let isDropped = false;

  const isLost = () => root.dataset.link === "lost";
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

  // What was typed just before or during the silence may never have arrived, although it is on screen.
  function sendEditsAgain() {
    const fields = [...edited].filter(([field, at]) => field.isConnected && at > heardAt - SILENT_MS);
    edited.clear();
    for (const [field] of fields) {
      field.dispatchEvent(new Event("input", { bubbles: true }));
      field.dispatchEvent(new Event("change", { bubbles: true }));
    }
  }

  function hear() {
    if (isLost() && !isDropped) {
      delete root.dataset.link;
      sendEditsAgain();
    }

    heardAt = isDropped ? heardAt : performance.now();
  }

  // After a restart the server no longer knows this page. Reloading is safe, because typed work is kept on the device.
  async function reloadOnceServed() {
    const isServed = () =>
      fetch("health/ready", { signal: AbortSignal.timeout(4000) }).then((answer) => answer.ok, () => false);
    if (!foodi.isReloading) {
      foodi.isReloading = true;
      while (!(await isServed())) {
        await pause(1000);
      }

      location.reload();
    }
  }

  setInterval(() => {
    // After the browser itself has been busy or asleep, messages may be waiting to be read.
    const now = performance.now();
    if (now - lookedAt < 500 && now - (heardAt ?? 3000) > SILENT_MS) {
      root.dataset.link = "lost";
    }

    if (heardAt === null && now > 60_000) {
      reloadOnceServed();
    }

    lookedAt = now;
    edited.forEach((at, field) => (!field.isConnected || at < heardAt - SILENT_MS) && edited.delete(field));
  }, 200);

  document.getElementById("components-reconnect-modal").addEventListener("components-reconnect-state-changed", (event) => {
    isDropped = event.detail.state !== "hide";
    if (isDropped) {
      root.dataset.link = "lost";
    }

    if (["failed", "rejected", "resume-failed"].includes(event.detail.state)) {
      reloadOnceServed();
    }
  });

  // Blazor listens on the document, so what is stopped here does not reach it.
  for (const type of ["click", "submit", "keydown", "keyup", "input", "change", "focusin", "focusout", "focus", "blur"]) {
    addEventListener(type, (event) => {
      if (event.isTrusted && type === "input" && !event.target.closest("[data-works-offline]") && event.target.type !== "file") {
        edited.set(event.target, performance.now());
      }

      if (isLost()) {
        event.stopPropagation();
        if ((type === "click" || type === "submit") && !event.target.closest("[data-works-offline]")) {
          event.preventDefault();
        }
      }
    }, { capture: true });
  }

  foodi.isLinkLost = isLost;
  Blazor.start({
    circuit: {
      configureSignalR(connection) {
        // Every message passes through the protocol, on any transport. The keep-alives show nowhere else.
        const parse = connection.protocol.parseMessages;
        connection.protocol.parseMessages = function (...input) {
          setTimeout(hear);
          return parse.apply(this, input);
        };
        connection.withUrl(new URL("_blazor", document.baseURI).href, { timeout: 10_000 }).withServerTimeout(12_000);
      },

      // Blazor's own retries slow to one in 30 seconds, which is too long for a till to stand idle.
      reconnectionOptions: { maxRetries: 120, retryIntervalMilliseconds: 1000 },
    },

    // Patching one page into another would strip the theme off the root element.
    ssr: { disableDomPreservation: true },
  });
})();
