/** a, b, …, z, then e27, e28, … */
export const elementName = (e: number): string => (e < 26 ? String.fromCharCode(97 + e) : `e${e + 1}`);
