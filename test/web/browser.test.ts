// The lesson in Chromium. The suites share one browser and one page, since starting those takes longer than most tests.
import { describe } from "vitest";
import { browserPath } from "../support/browser.mjs";
import { exercisesSuite } from "./exercises.suite.js";
import { lessonSuite } from "./lesson.suite.js";
import { linksSuite } from "./links.suite.js";
import { useLesson } from "./page.js";
import { picturesSuite } from "./pictures.suite.js";
import { workSuite } from "./work.suite.js";

describe.runIf(browserPath)("the lesson", () => {
  const pages = useLesson();
  describe("in its first steps", () => picturesSuite(pages));
  describe("on an instance", () => lessonSuite(pages));
  describe("in its exercises", () => exercisesSuite(pages));
  describe("in its links", () => linksSuite(pages));
  describe("with a careless student", () => workSuite(pages));
});
