import { Help, type Command } from 'commander';
import { wrap } from '../report/terminal/width.js';
import { commanderInChinese } from '../report/wording/commander.js';

/** Puts Commander's own words into Chinese, and wraps lines that have no spaces to break at. */
export function speakChinese(command: Command): void {
  const english = new Help();
  command
    .configureHelp({
      styleTitle: commanderInChinese,
      optionDescription: (option) => commanderInChinese(english.optionDescription(option)),
      argumentDescription: (argument) => commanderInChinese(english.argumentDescription(argument)),
      boxWrap: (text, width) => wrap(text, width).join('\n'),
      minWidthToWrap: 20,
    })
    .configureOutput({ outputError: (text, write) => write(commanderInChinese(text)) });
}
