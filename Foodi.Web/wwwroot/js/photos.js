// Keeps an invoice's photographs on this device until they are sent. They are in no gallery, and a phone often drops the
// connection while its camera is open.
(() => {
  const STORE = "photos";

  // What the browser had no room for lasts as long as the page.
  let unkept = [];
  let lastId = 0;

  const finished = (request) => new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

  async function inStore(work) {
    const opening = indexedDB.open("foodi-photos");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "id" });
    const database = await finished(opening);
    try {
      const transaction = database.transaction(STORE, "readwrite");
      const request = work(transaction.objectStore(STORE));
      return await new Promise((resolve, reject) => {
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      });
    } finally {
      database.close();
    }
  }

  const photosOf = async (slot) => [...await inStore((store) => store.getAll()).catch(() => []), ...unkept]
    .filter((photo) => photo.slot === slot)
    .sort((one, other) => one.id - other.id);

  async function draw() {
    const part = document.querySelector("[data-photos]");
    if (part) {
      const count = (await photosOf(part.dataset.photos)).length;
      part.querySelector("[data-next-photo]").textContent = count > 0 ? `Photograph page ${count + 1}` : "Photograph one";
      part.querySelector("[data-photo-count]").textContent = `Read ${count} ${count === 1 ? "page" : "pages"}`;
      part.querySelector(".draft-pages").hidden = count === 0;
    }
  }

  async function keep(slot, files) {
    for (const file of files) {
      // A copy, because the camera's own file may be deleted.
      lastId = Math.max(lastId + 1, Date.now());
      const photo = { id: lastId, slot, content: new Blob([await file.arrayBuffer()]) };
      await inStore((store) => store.add(photo)).catch(() => {
        unkept.push(photo);
        document.getElementById("cannot-keep").hidden = false;
      });
    }
  }

  async function forget(ids) {
    unkept = unkept.filter((photo) => !ids.includes(photo.id));
    for (const id of ids) {
      await inStore((store) => store.delete(id)).catch(() => null);
    }

    await draw();
  }

  addEventListener("change", async ({ target: input }) => {
    if (input.matches("[data-photos] [capture]")) {
      await keep(input.closest("[data-photos]").dataset.photos, [...input.files]);
      input.value = "";
      await draw();
    }
  }, { capture: true });

  addEventListener("beforeunload", (event) => unkept.length > 0 && event.preventDefault());

  foodi.photos = {
    draw,
    forget,
    ids: async (slot, atMost) => (await photosOf(slot)).slice(0, atMost).map((photo) => photo.id),
    content: async (slot, id) => (await photosOf(slot)).find((photo) => photo.id === id).content,
    forgetLast: async (slot) => forget((await photosOf(slot)).slice(-1).map((photo) => photo.id)),
  };
})();
