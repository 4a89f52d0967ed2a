/** How numbers and sets are written. */

import type { GraphScene, Path } from "./scene";

export function grouped(whole: string | bigint | number): string {
  return BigInt(whole).toLocaleString("en-US");
}

/** In full up to `mostDigits`, and as a power of ten beyond. */
export function count(whole: string | null, mostDigits = 15): string {
  if (whole === null) return "unknown";
  if (whole.length <= mostDigits) return grouped(whole);
  const [digits, exponent] = Number(whole.slice(0, 4)).toExponential(1).split("e");
  return `≈${digits}×${powerOfTen(Number(exponent) + whole.length - 4)}`;
}

export function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)))}`;
}

const AMOUNTS = [0, 1, 2].map((n) => new Intl.NumberFormat("en-US", { maximumFractionDigits: n }));

export function amount(value: number, decimals: 0 | 1 | 2 = 2): string {
  return AMOUNTS[decimals]?.format(value) ?? "";
}

export function braced(graph: GraphScene, vertices: Path): string {
  return vertices.length ? `{${vertices.map((v) => graph.vertices[v]?.name).join(", ")}}` : "∅";
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** A set in about so many characters. A long one keeps its latest picks. */
export function shortSet(graph: GraphScene, vertices: Path, room: number): string {
  const whole = braced(graph, vertices);
  if (whole.length <= room || vertices.length === 0) return whole;
  const names = vertices
    .map((v) => graph.vertices[v])
    .map((v) => (v && v.name.length > 14 ? v.tag : v?.name));
  while (names.length > 1 && names.join(", ").length + 5 > room) names.shift();
  return `{${names.length < vertices.length ? "…, " : ""}${names.join(", ")}}`;
}

export function startsWith(path: Path, beginning: Path): boolean {
  return beginning.length <= path.length && beginning.every((v, i) => path[i] === v);
}
