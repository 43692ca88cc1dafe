/** A flag of the command, as a word by itself. */
const FLAG = /(?<=^|[\s(`"])--[a-z][a-z-]*/;

/**
 * A message without its advice about the command line, which a student does not have. Such advice is in brackets, or
 * is a clause or a sentence that follows the cause.
 */
export function withoutFlags(message: string): string {
  const unbracketed = message.replace(/ \([^()]*\)/g, (aside) => (FLAG.test(aside) ? "" : aside));
  const [cause, ...rest] = unbracketed.split(/(?<=[.;]) /);
  return [cause, ...rest.filter((clause) => !FLAG.test(clause))].join(" ").replace(/;$/, ".");
}
