// Answers with a position or the reason that there is none; Locator.cs words the reasons.
window.foodiLocate = () => new Promise((answer) => {
  if (!isSecureContext) {
    return answer({ error: "insecure" });
  }

  const round = (number, decimals) => (Number.isFinite(number) ? Number(number.toFixed(decimals)) : null);
  navigator.geolocation.getCurrentPosition(
    ({ coords }) => answer({ at: { lat: round(coords.latitude, 6), lng: round(coords.longitude, 6) } }),
    (error) => answer({ error: error.code === error.PERMISSION_DENIED ? "denied" : "unavailable" }),
    { enableHighAccuracy: true, maximumAge: 5000, timeout: 20000 });
});

// A page whose screen has gone to sleep sends no position. The browser lets go of the lock whenever the page is hidden.
let awake;
window.foodiStayAwake = async (wanted) => {
  if (!wanted) {
    await awake?.release();
  } else if (awake?.released ?? true) {
    awake = await navigator.wakeLock?.request().catch(() => undefined);
  }
};
