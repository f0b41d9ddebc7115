// The count sheet's rows. They are the browser's and not Blazor's, because a walk-in has no Wi-Fi.
(() => {
  const TYPING_PAUSE_MS = 500;
  const ANSWER_WITHIN_MS = 8000;
  const pageLoad = Math.random();
  const template = document.createElement("template");
  let sheet;

  template.innerHTML = `
    <div class="count-row">
      <div>
        <strong></strong>
        <div class="count-state muted" role="status"></div>
        <span class="badge tone-warn" hidden>Check the unit</span>
      </div>
      <input inputmode="decimal" enterkeyhint="next" autocomplete="off" maxlength="40">
      <select></select>
    </div>`;

  const within = (answer) =>
    Promise.race([answer, new Promise((_, giveUp) => setTimeout(giveUp, ANSWER_WITHIN_MS, new Error("No answer.")))]);

  const folded = (text) => [...text.normalize("NFD").replace(/\p{Mn}/gu, "").toLowerCase().trim()]
    .map((letter) => sheet.spellings[letter] ?? letter)
    .join("");

  const rowOf = (element) => sheet?.rows.get(Number(element.closest?.(".count-row")?.dataset.id));

  function addRow({ id, name, words, units, unit }) {
    const element = template.content.firstElementChild.cloneNode(true);
    const [input, select] = [element.querySelector("input"), element.querySelector("select")];
    element.dataset.id = id;
    element.querySelector("strong").textContent = name;
    input.setAttribute("aria-label", name);
    select.setAttribute("aria-label", `Unit of ${name}`);
    select.append(...units.map(([symbol, text]) => new Option(text ?? symbol, symbol)));
    sheet.rows.set(id, { id, element, input, select, words, unit, units, saved: null, error: null });
    return element;
  }

  function draw(row) {
    const unsaved = sheet.unsaved[row.id];
    const shown = unsaved ?? row.saved ?? { text: "", unit: row.select.dataset.chosen ?? row.unit };

    // While someone is typing "1,5", the "1" that has been saved must not take the comma away.
    const asNumber = (text) => parseFloat(text.replace(",", "."));
    if (document.activeElement !== row.input || (!unsaved && asNumber(row.input.value) !== asNumber(shown.text))) {
      row.input.value = shown.text;
    }

    row.select.value = shown.unit;
    row.element.classList.toggle("has-error", row.error !== null);
    row.element.classList.toggle("is-unsaved", unsaved !== undefined);
    row.element.querySelector(".badge").hidden = unsaved !== undefined || !row.saved?.looksWrong;
    row.element.querySelector(".count-state").textContent = row.error ? `Not saved. ${row.error}`
      : unsaved ? "Not saved yet"
      : row.saved?.state ?? row.units.find(([symbol]) => symbol === shown.unit)?.[2] ?? "";
  }

  function keep(id, line) {
    // Read again first, because another tab may have the same sheet open.
    const stored = { ...foodi.load(sheet.slot), [id]: line };
    sheet.unsaved[id] = line;
    if (line === undefined) {
      delete stored[id];
      delete sheet.unsaved[id];
    }

    foodi.keep(sheet.slot, stored);
    tally();
  }

  function tally() {
    const count = Object.keys(sheet.unsaved).length;
    sheet.element.toggleAttribute("data-unsaved", count > 0 && sheet.isOpen);
    sheet.element.querySelector(".count-unsaved").textContent =
      count === 0 ? "" : `${count} ${count === 1 ? "line is" : "lines are"} only on this device so far.`;
  }

  /** Takes the pressed button's days ago and the time on the restaurant's clock, or nothing for now. */
  function setWhen(when) {
    const input = sheet.element.querySelector(".when input");
    sheet.when = when;
    foodi.keep(`${sheet.slot}:when`, when);
    input.parentElement.hidden = when.time === undefined;
    if (document.activeElement !== input) {
      input.value = when.time ?? "";
    }

    for (const button of sheet.element.querySelectorAll("[data-days-ago]")) {
      button.setAttribute("aria-pressed", button.dataset.daysAgo === (when.daysAgo ?? ""));
    }
  }

  function type(row, isUnitOnly) {
    const earlier = sheet.unsaved[row.id];
    row.select.dataset.chosen = row.select.value;
    row.error = null;
    if (row.input.value === "" && (!sheet.isOpen || (isUnitOnly && !earlier))) {
      keep(row.id, undefined);
    } else {
      // Changing the unit is no second look at the shelf.
      const time = isUnitOnly && earlier ? earlier : {
        when: sheet.when.time ?? null,
        clock: Date.now(),
        ahead: sheet.ahead,
        timer: performance.now(),
        pageLoad,
      };
      keep(row.id, { ...time, text: row.input.value, unit: row.select.value });
    }

    draw(row);
  }

  /** How far the server's clock is ahead of this device's, or null if the answer took too long to tell. */
  async function measureAhead(server) {
    const asked = performance.now();
    const now = await within(server.invokeMethodAsync("Now"));
    const taken = performance.now() - asked;
    return taken < 4000 ? now + taken / 2 - Date.now() : null;
  }

  // The device's clock may be wrong by any amount. If it has also been changed since, its timer says how long ago it was.
  function typedAt(line, ahead) {
    const wasChanged = Math.abs(ahead - line.ahead) > 5000 && line.pageLoad === pageLoad;
    return Math.round(wasChanged ? Date.now() + ahead - (performance.now() - line.timer) : line.clock + line.ahead);
  }

  async function send(open) {
    const due = [...open.rows.values()].filter(({ id, error }) => error === null && open.unsaved[id]
      && !(open.unsaved[id].pageLoad === pageLoad && performance.now() - open.unsaved[id].timer < TYPING_PAUSE_MS));
    const ahead = due.length > 0 && !foodi.isLinkLost() ? await measureAhead(open.server) : null;
    for (const row of ahead === null ? [] : due) {
      const line = open.unsaved[row.id];
      if (line === undefined) {
        continue;
      }

      open.ahead = ahead;
      const saving = open.server.invokeMethodAsync("Save", row.id, line.text, line.unit, line.when, typedAt(line, ahead));
      const { isFinal, error } = await within(saving);
      if (open === sheet && open.unsaved[row.id] === line && isFinal) {
        row.error = error;
        keep(row.id, error === null ? undefined : line);
        draw(row);
      }
    }
  }

  async function keepSending(open) {
    while (open === sheet && open.element.isConnected) {
      await send(open).catch((failure) => console.warn("A line is sent again.", failure));
      await new Promise((resolve) => setTimeout(resolve, 250));
    }
  }

  addEventListener("input", ({ target }) => {
    if (rowOf(target)) {
      type(rowOf(target), target.matches("select"));
    } else if (target.matches(".count-sheet .when input")) {
      setWhen({ daysAgo: "0", time: target.value });
    } else if (target.matches(".count-sheet [type=search]")) {
      const words = folded(target.value);
      sheet.rows.forEach((row) => (row.element.hidden = !row.words.includes(words)));
    }
  }, { capture: true });

  addEventListener("click", ({ target }) => {
    const daysAgo = target.dataset?.daysAgo;
    if (daysAgo !== undefined) {
      const clock = new Date(Date.now() + sheet.ahead + sheet.zoneOffset - daysAgo * 86_400_000);
      setWhen(daysAgo === "" ? {} : { daysAgo, time: clock.toISOString().slice(0, 16) });
    }
  }, { capture: true });

  addEventListener("focusout", ({ target }) => rowOf(target) && setTimeout(draw, 0, rowOf(target)), { capture: true });

  // Enter goes on to the next shelf.
  addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target.matches(".count-row input")) {
      const inputs = [...sheet.element.querySelectorAll(".count-row:not([hidden]) input")];
      inputs[inputs.indexOf(target) + 1]?.select();
    }
  }, { capture: true });

  foodi.countSheet = {
    open(element, server, { slot, items, spellings, isOpen, now, zoneOffset }) {
      const [ahead, unsaved] = [now - Date.now(), foodi.load(slot)];
      sheet = { element, server, slot, spellings, isOpen, zoneOffset, ahead, unsaved, rows: new Map() };
      setWhen(isOpen ? foodi.load(`${slot}:when`) : {});
      const listed = items.filter((item) => (isOpen && item.isStocked) || sheet.unsaved[item.id]);
      element.querySelector(".count-rows").replaceChildren(...listed.map(addRow));
      sheet.rows.forEach(draw);
      tally();
      keepSending(sheet);
    },

    /** Takes the lines that the server has, by ingredient. A line is null once it is blank again. */
    show(lines) {
      for (const [id, line] of Object.entries(lines)) {
        const row = sheet.rows.get(Number(id));
        if (row) {
          row.saved = line;
          draw(row);
        }
      }
    },
  };
})();
