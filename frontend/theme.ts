/** Light or dark, following the host. The figures read the same palette. */

import palette from "../eisviz/scene/palette.json";

export const PALETTE = ["light", "dark"]
  .map((theme, i) => {
    const colours = Object.entries(palette).map(([name, pair]) => `--${name}:${pair[i]};`);
    return `.eisviz[data-theme=${theme}]{color-scheme:${theme};${colours.join("")}}`;
  })
  .join("");

function isDark(root: HTMLElement): boolean {
  const light = document.body.dataset.jpThemeLight;
  if (light) return light === "false";
  // Other hosts: light text means a dark page.
  const around = root.isConnected && root.parentElement ? root.parentElement : document.body;
  const [red = 0, green = 0, blue = 0] = getComputedStyle(around).color.match(/[\d.]+/g) ?? [];
  return Number(red) + Number(green) + Number(blue) > 384;
}

export function followTheme(root: HTMLElement, signal: AbortSignal): void {
  const update = (): void => {
    root.dataset.theme = isDark(root) ? "dark" : "light";
  };
  const observer = new MutationObserver(update);
  observer.observe(document.body, { attributes: true });
  observer.observe(document.documentElement, { attributes: true });
  signal.addEventListener("abort", () => observer.disconnect());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", update, { signal });
  update();
}
