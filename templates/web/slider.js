// Moves a linkage's diagram through positions that the server has drawn.
"use strict";
(async () => {
  const slider = document.querySelector(".slider");
  const response = await fetch(slider.dataset.url);
  const frames = response.ok ? await response.json() : [];
  const images = [...document.querySelectorAll(".figures img")];
  if (!frames.length || !images.length) return;
  const image = images.find((candidate) => candidate.alt === frames[0].alt) ?? images[0];
  const input = slider.querySelector("input");
  input.max = frames.length - 1;
  input.addEventListener("input", () => {
    const frame = frames[input.value];
    image.src = frame.image;
    slider.querySelector("output").innerHTML = frame.value;
  });
  // The frames' size from the start, so that the slider does not move under the finger.
  image.style.cssText = frames[0].style;
  image.after(slider);
  slider.hidden = false;
})();
