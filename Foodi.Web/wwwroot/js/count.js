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
      <div class="count-fields">
        <button type="button" class="count-plus" tabindex="-1" aria-label="Plus">+</button>
        <label class="count-packs"><input inputmode="decimal" enterkeyhint="next" autocomplete="off" maxlength="40"><span></span></label>
        <input class="count-loose" inputmode="decimal" enterkeyhint="next" autocomplete="off" maxlength="40">
        <select></select>
      </div>
    </div>`;

  const within = (answer) =>
    Promise.race([answer, new Promise((_, giveUp) => setTimeout(giveUp, ANSWER_WITHIN_MS, new Error("No answer.")))]);

  const folded = (text) => [...text.normalize("NFD").replace(/\p{Mn}/gu, "").toLowerCase().trim()]
    .map((letter) => sheet.spellings[letter] ?? letter)
    .join("");

  const rowOf = (element) => sheet?.rows.get(element.closest?.(".count-row")?.dataset.key);

  /** A row is one ingredient in one area. Its key is "7@2", or "7" where it has no area. */
  function addRow(key, { id, name, words, pack, units, unit }) {
    const element = template.content.firstElementChild.cloneNode(true);
    const [packs, input] = element.querySelectorAll("input");
    const [select, areaId] = [element.querySelector("select"), Number(key.split("@")[1]) || null];
    element.dataset.key = key;
    element.querySelector("strong").textContent = name;
    input.setAttribute("aria-label", name);
    select.setAttribute("aria-label", `Unit of ${name}`);
    select.append(...units.map(([symbol, text]) => new Option(text, symbol)));
    packs.setAttribute("aria-label", `Packs of ${name}`);
    packs.nextElementSibling.textContent = pack?.name;
    packs.parentElement.hidden = !pack && !sheet.unsaved[key]?.packs;
    sheet.rows.set(key, { key, id, areaId, element, packs, input, select, words, pack, unit, saved: null, error: null });
    return element;
  }

  function draw(row) {
    const unsaved = sheet.unsaved[row.key];
    const shown = unsaved ?? row.saved ?? { text: "", unit: row.select.dataset.chosen ?? row.unit };

    // While someone is typing "1,5" or "18+6", what has been saved of it must not take the comma or the sum away.
    if (!row.isBeingTyped) {
      [row.packs.value, row.input.value] = [shown.packs ?? "", shown.text];
    }

    row.select.value = shown.unit;
    row.element.classList.toggle("has-error", row.error !== null);
    row.element.classList.toggle("is-unsaved", unsaved !== undefined);
    row.element.querySelector(".badge").hidden = unsaved !== undefined || !row.saved?.looksWrong;
    row.element.querySelector(".count-state").textContent = row.error ? `Not saved. ${row.error}`
      : unsaved ? "Not saved yet"
      : row.saved?.state ?? row.pack?.holds ?? "";
    if (unsaved) {
      tally();
    }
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
    const keys = Object.keys(sheet.unsaved);
    const [count, refused] = [keys.length, keys.map((key) => sheet.rows.get(key)).filter((row) => row?.error).map(placeOf)];
    sheet.element.toggleAttribute("data-unsaved", count > 0 && sheet.isOpen);
    sheet.element.toggleAttribute("data-saving", count > refused.length && sheet.isOpen);
    sheet.element.querySelector(".count-unsaved").textContent =
      count === 0 ? "" : `${count} ${count === 1 ? "line is" : "lines are"} only on this device so far.`
        + (refused.length === 0 ? "" : ` Check ${refused.join(", ")}.`);
  }

  function placeOf(row) {
    const area = sheet.sections.find(({ areaId }) => areaId !== null && areaId === row.areaId);
    return row.element.querySelector("strong").textContent + (area ? ` in ${area.name}` : "");
  }

  /** Shows one area's rows, as far as they match the search, and how far each area has got. */
  function filter() {
    const words = folded(sheet.element.querySelector("[type=search]").value);
    const isListed = (row) => sheet.sections.some(({ areaId }) => areaId === row.areaId);
    sheet.rows.forEach((row) => (row.element.hidden = !row.words.includes(words) || (row.areaId !== sheet.areaId && isListed(row))));
    showProgress();
  }

  function showProgress() {
    for (const { areaId, name, button, keys } of sheet.sections) {
      const done = keys.filter((key) => (sheet.unsaved[key] && !sheet.rows.get(key)?.error) || sheet.rows.get(key)?.saved).length;
      button.textContent = `${name} ${done}/${keys.length}`;
      button.setAttribute("aria-pressed", areaId === sheet.areaId);
    }
  }

  function addSection({ areaId, name, ingredientIds }) {
    const button = Object.assign(document.createElement("button"), { type: "button" });
    return { areaId, name, button, keys: ingredientIds.map((id) => (areaId === null ? `${id}` : `${id}@${areaId}`)) };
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
    const earlier = sheet.unsaved[row.key];
    row.isBeingTyped = true;
    row.select.dataset.chosen = row.select.value;
    row.error = null;
    if (row.packs.value + row.input.value === "" && (!sheet.isOpen || (isUnitOnly && !earlier))) {
      keep(row.key, undefined);
    } else {
      // Changing the unit is no second look at the shelf.
      const time = isUnitOnly && earlier ? earlier : {
        when: sheet.when.time ?? null,
        clock: Date.now(),
        ahead: sheet.ahead,
        timer: performance.now(),
        pageLoad,
      };
      keep(row.key, { ...time, packs: row.packs.value, text: row.input.value, unit: row.select.value });
    }

    draw(row);
    showProgress();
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
    const due = [...open.rows.values()].filter(({ key, error }) => error === null && open.unsaved[key]
      && !(open.unsaved[key].pageLoad === pageLoad && performance.now() - open.unsaved[key].timer < TYPING_PAUSE_MS));
    const ahead = due.length > 0 && !foodi.isLinkLost() ? await measureAhead(open.server) : null;
    for (const row of ahead === null ? [] : due) {
      const line = open.unsaved[row.key];
      if (line === undefined) {
        continue;
      }

      open.ahead = ahead;
      const figures = [line.packs ?? "", line.text, line.unit];
      const saving = open.server.invokeMethodAsync("Save", row.id, row.areaId, ...figures, line.when, typedAt(line, ahead));
      const { isFinal, error } = await within(saving);
      if (open === sheet && open.unsaved[row.key] === line && isFinal) {
        row.error = error;
        keep(row.key, error === null ? undefined : line);
        draw(row);
        showProgress();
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
      filter();
    }
  }, { capture: true });

  addEventListener("click", ({ target }) => {
    const daysAgo = target.dataset?.daysAgo;
    const section = sheet?.sections.find(({ button }) => button === target);
    if (section) {
      sheet.areaId = section.areaId;
      foodi.keep(`${sheet.slot}:area`, { areaId: section.areaId });
      filter();
    } else if (daysAgo !== undefined) {
      const clock = new Date(Date.now() + sheet.ahead + sheet.zoneOffset - daysAgo * 86_400_000);
      setWhen(daysAgo === "" ? {} : { daysAgo, time: clock.toISOString().slice(0, 16) });
    }
  }, { capture: true });

  addEventListener("focusout", ({ target, relatedTarget }) => {
    const row = rowOf(target);
    if (row && !row.element.contains(relatedTarget)) {
      row.isBeingTyped = false;
      setTimeout(draw, 0, row);
    }
  }, { capture: true });

  // A phone's number pad has no plus. This one leaves the focus, and so the pad, where it is.
  addEventListener("pointerdown", (event) => {
    const field = document.activeElement;
    if (event.target.matches(".count-plus") && field.matches(".count-row input")) {
      event.preventDefault();
      field.value += field.value === "" || field.value.endsWith("+") ? "" : "+";
      rowOf(field).isBeingTyped = true;
    }
  }, { capture: true });
  addEventListener("mousedown", (event) => event.target.matches(".count-plus") && event.preventDefault(), { capture: true });

  // Enter goes on to the next shelf, and stays with packs or with loose amounts.
  addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target.matches(".count-row input")) {
      const rows = [...sheet.rows.values()].filter((row) => !row.element.hidden);
      const next = rows[rows.indexOf(rowOf(target)) + 1];
      const field = next?.pack && target === rowOf(target).packs ? next.packs : next?.input;
      field?.focus();
      field?.select();
    }
  }, { capture: true });

  foodi.countSheet = {
    open(element, server, { slot, items, sections, spellings, isOpen, now, zoneOffset }) {
      const [ahead, unsaved] = [now - Date.now(), foodi.load(slot)];
      sheet = { element, server, slot, spellings, isOpen, zoneOffset, ahead, unsaved, rows: new Map() };
      sheet.sections = isOpen ? sections.map(addSection) : [];
      const last = foodi.load(`${slot}:area`).areaId;
      sheet.areaId = (sheet.sections.find(({ areaId }) => areaId === last) ?? sheet.sections[0])?.areaId;
      setWhen(isOpen ? foodi.load(`${slot}:when`) : {});

      const byId = new Map(items.map((item) => [item.id, item]));
      const keys = new Set([...sheet.sections.flatMap((section) => section.keys), ...Object.keys(unsaved)]);
      const rows = [...keys].filter((key) => byId.has(parseInt(key))).map((key) => addRow(key, byId.get(parseInt(key))));
      element.querySelector(".count-rows").replaceChildren(...rows);
      const named = sheet.sections.some(({ areaId }) => areaId !== null) ? sheet.sections : [];
      element.querySelector(".count-areas").replaceChildren(...named.map((section) => section.button));
      sheet.rows.forEach(draw);
      filter();
      tally();
      keepSending(sheet);
    },

    /** Takes the lines that the server has, by their rows' keys. A line is null once it is blank again. */
    show(lines) {
      for (const [key, line] of Object.entries(lines)) {
        const row = sheet.rows.get(key);
        if (row) {
          // This device's own line comes back while it is still unsaved, so any other change is someone else's.
          const isSame = ["packs", "text", "unit"].every((part) => line?.[part] === row.saved?.[part]);
          row.isBeingTyped &&= isSame || sheet.unsaved[key] !== undefined;
          row.saved = line;
          draw(row);
        }
      }

      showProgress();
    },
  };
})();
