// Asks for the visible figures one at a time: each takes a derivation, and a click must not queue behind them all.
"use strict";
(() => {
  const wanted = new Set();
  let isLoading = false;

  function loadNext() {
    const [image] = wanted;
    isLoading = Boolean(image);
    if (!image) return;
    wanted.delete(image);
    observer.unobserve(image);
    image.addEventListener("load", loadNext);
    image.addEventListener("error", () => { image.removeAttribute("src"); loadNext(); }, { once: true });
    image.src = image.dataset.src;
  }

  const observer = new IntersectionObserver((changes) => {
    for (const { target, isIntersecting } of changes) wanted[isIntersecting ? "add" : "delete"](target);
    if (!isLoading) loadNext();
  }, { rootMargin: "200px" });
  document.querySelectorAll("img[data-src]").forEach((image) => observer.observe(image));
})();
