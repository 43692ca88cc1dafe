import { LIMITS } from "../model/limits.js";

/** What the student is looking at. Each part is text, as in the address, and is checked where it is used. */
export interface View {
  readonly step?: string;
  /** The realization, and how far greedy has gone along it. */
  readonly x?: string;
  readonly t?: string;
  /** The selected constraint in the two LPs, and among the loads. */
  readonly row?: string;
  readonly w?: string;
  /** The divisor. */
  readonly d?: string;
}

const KEYS = ["step", "x", "t", "row", "w", "d"] as const;

export interface Link {
  readonly text?: string;
  readonly view: View;
  /** Why the link's instance cannot be used. */
  readonly problem?: string;
}

/** The fragment of an address for this state. It is empty of the instance if that is too long for one. */
export function writeLink(text: string, view: View): { fragment: string; whole: boolean } {
  const parts = new URLSearchParams(KEYS.flatMap((key) => (view[key] ? [[key, view[key]]] : [])));
  const bytes = new TextEncoder().encode(text);
  const whole = (bytes.length * 4) / 3 < LIMITS.linkBytes - 10_000;
  if (whole) {
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    parts.set("i", base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""));
  }
  return { fragment: `#${parts}`, whole };
}

export function readLink(fragment: string): Link {
  if (fragment.length > LIMITS.linkBytes) {
    return { view: {}, problem: `The link is longer than ${LIMITS.linkBytes / 1024} kB, which is the limit.` };
  }
  const parts = new URLSearchParams(fragment.slice(1));
  const view = Object.fromEntries(KEYS.map((key) => [key, parts.get(key) ?? undefined]));
  const encoded = parts.get("i");
  if (encoded === null) return { view };
  try {
    const bytes = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    return { view, text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    return { view: {}, problem: "The link is damaged or cut short." };
  }
}

/** A part of the view as a whole number below `count`. */
export const indexIn = (text: string | undefined, count: number): number | undefined =>
  text !== undefined && /^\d+$/.test(text) && Number(text) < count ? Number(text) : undefined;
