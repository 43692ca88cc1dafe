import { InvalidArgumentError, Option } from "commander";
import * as read from "../../explore/readers.js";

/** A reader of a flag's value, with its complaint as commander wants it. */
export const argument =
  <T>(reader: read.OptionReader<T>): read.OptionReader<T> =>
  (text) => {
    try {
      return reader(text);
    } catch (error) {
      if (!(error instanceof read.Expected)) throw error;
      throw new InvalidArgumentError(`Expected ${error.message}${error.message.endsWith("?") ? "" : "."}`);
    }
  };

export const integer = (least: number, most?: number): read.OptionReader<number> => argument(read.integer(least, most));

export const seconds = argument(read.seconds);

export const oneOf = (words: readonly string[]): read.OptionReader<string> => argument(read.oneOf(words));

export const repeatable =
  <T>(reader: read.OptionReader<T>) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, reader(text)];

export const choice = (flags: string, about: string, words: readonly string[]): Option =>
  new Option(flags, about).choices(words).argParser(oneOf(words));
