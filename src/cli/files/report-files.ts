import { join } from "node:path";
import { refuse } from "../../model/errors.js";

export interface ReportFiles {
  /** Markdown, HTML or LaTeX, by the ending. */
  readonly reports: readonly string[];
  readonly instance: string;
  readonly certificate: string;
}

/** The files that `--report` writes. */
export function reportFiles(report: string): ReportFiles {
  const stem = report.replace(/\.(md|html?|tex)$/i, "");
  if (stem === report) refuse("--report", "the name must end in .html, .md or .tex");
  return { reports: [report], instance: `${stem}.instance.json`, certificate: `${stem}.certificate.json` };
}

/** The files of a report's folder. */
export const folderFiles = (folder: string): ReportFiles => ({
  reports: ["report.md", "report.html", "report.tex"].map((name) => join(folder, name)),
  instance: join(folder, "instance.json"),
  certificate: join(folder, "certificate.json"),
});
