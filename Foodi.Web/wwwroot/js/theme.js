// Runs before the first paint, so that a dark screen never flashes white.
(() => {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement;
  const apply = () => (root.dataset.theme = localStorage.getItem("foodi-theme") ?? (system.matches ? "dark" : "light"));

  apply();
  system.addEventListener("change", apply);
  document.addEventListener("click", (event) => {
    if (event.target.closest("[data-switch-theme]")) {
      localStorage.setItem("foodi-theme", root.dataset.theme === "dark" ? "light" : "dark");
      apply();
    }
  });
})();
