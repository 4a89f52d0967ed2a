/** Pointing at a vertex in one panel lights it in all of them. */

/** Returns a function that renews the lights after a redraw. */
export function linkHovers(root: HTMLElement, signal: AbortSignal): () => void {
  let vertex: string | null = null;
  const relight = (): void => {
    for (const lit of root.querySelectorAll("[data-lit]")) lit.removeAttribute("data-lit");
    if (vertex === null) return;
    for (const element of root.querySelectorAll(`[data-vertex="${vertex}"]`)) {
      element.setAttribute("data-lit", "");
    }
  };
  const point = ({ target }: Event): void => {
    vertex = (target as Element).closest("[data-vertex]")?.getAttribute("data-vertex") ?? null;
    relight();
  };
  for (const type of ["pointerover", "pointerleave", "focusin"]) {
    root.addEventListener(type, point, { signal });
  }
  return relight;
}
