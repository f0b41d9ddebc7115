// The kitchen screen's sound. Whether it is on is kept on the device.
(() => {
  const SLOT = "foodi-ticket-sound";
  let audio;

  // A browser lets a page make sounds only after a press, so every press on that screen asks again.
  function wake() {
    audio ??= new AudioContext();
    audio.resume();
  }

  function ring() {
    wake();
    [880, 1175].forEach((pitch, i) => {
      const [tone, volume] = [new OscillatorNode(audio, { frequency: pitch }), new GainNode(audio, { gain: 0.3 })];
      tone.connect(volume).connect(audio.destination);
      tone.start(audio.currentTime + i * 0.18);
      tone.stop(audio.currentTime + i * 0.18 + 0.15);
    });
  }

  addEventListener("click", ({ target }) => {
    if (target.matches("[data-ticket-sound]")) {
      foodi.keep(SLOT, target.checked ? { isOn: true } : {});
      target.checked && ring();
    } else if (target.closest(".kitchen-screen") && foodi.load(SLOT).isOn) {
      wake();
    }
  }, { capture: true });

  // The next ticket moves under the finger, so a second press on the same spot must wait a moment.
  let last;
  addEventListener("click", (press) => {
    if (press.target.closest(".ticket .place")) {
      const isRepeat = press.timeStamp - last?.timeStamp < 700 && Math.hypot(press.x - last.x, press.y - last.y) < 60;
      isRepeat ? press.stopImmediatePropagation() : (last = press);
    }
  }, { capture: true });

  new MutationObserver((changes) => {
    const box = document.querySelector("[data-ticket-sound]");
    if (box) {
      box.checked = foodi.load(SLOT).isOn === true;
      box.checked && changes.some(({ type }) => type === "attributes") && ring();
    }
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["data-newest-ticket"] });
})();
