const WIDTH = 110;

/** `value` on one line, or undefined once it is known to take more than `room` characters. */
function oneLine(value: unknown, room: number): string | undefined {
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  if (Array.isArray(value) && value.length > room) return undefined;
  const parts: string[] = [];
  let left = room;
  for (const [key, entry] of Object.entries(value)) {
    if (entry === undefined) continue;
    const part = oneLine(entry, left);
    if (part === undefined) return undefined;
    left -= parts[parts.push(Array.isArray(value) ? part : `${JSON.stringify(key)}: ${part}`) - 1].length + 2;
    if (left < 0) return undefined;
  }
  return Array.isArray(value) ? `[${parts.join(", ")}]` : `{${parts.join(", ")}}`;
}

function block(value: unknown, indent: string, width: number): string {
  const short = oneLine(value, width - indent.length);
  if (short !== undefined) return short;
  const inner = `${indent}  `;
  if (!Array.isArray(value)) {
    const entries = Object.entries(value as object).filter(([, entry]) => entry !== undefined);
    return `{\n${entries.map(([key, entry]) => `${inner}${JSON.stringify(key)}: ${block(entry, inner, width)}`).join(",\n")}\n${indent}}`;
  }
  const lines: string[] = [];
  for (const entry of value) {
    const text = block(entry, inner, width);
    const fits =
      lines.length > 0 &&
      (typeof entry !== "object" || entry === null) &&
      lines[lines.length - 1].length + text.length < width;
    if (fits) lines[lines.length - 1] += `, ${text}`;
    else lines.push(inner + text);
  }
  return `[\n${lines.join(",\n")}\n${indent}]`;
}

/** JSON for people too: whatever fits on a line stays on one. */
export const formatJson = (value: unknown, width: number = WIDTH): string => `${block(value, "", width)}\n`;
