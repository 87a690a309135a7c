import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import type { Language } from '../grading/settings.js';
import { HELP_WORDS } from '../report/wording/help.js';
import { USAGE_WORDS } from '../report/wording/usage.js';
import { analyzeCommand } from './commands/analyze.js';
import { checkCommand } from './commands/check.js';
import { exportCommand } from './commands/export.js';
import { gradeCommand } from './commands/grade.js';
import { initCommand } from './commands/init.js';
import { pageCommand } from './commands/page.js';
import { solveCommand } from './commands/solve.js';
import { templateCommand } from './commands/template.js';
import { verifyCommand } from './commands/verify.js';
import { speakChinese } from './help.js';
import { fileTrouble, UsageError, warn } from './io.js';
import { languageAskedIn, withLangLast } from './language.js';

const COMMANDS = [
  gradeCommand,
  checkCommand,
  verifyCommand,
  solveCommand,
  templateCommand,
  analyzeCommand,
  initCommand,
  pageCommand,
  exportCommand,
];

function adopt(parent: Command, child: Command): void {
  child.copyInheritedSettings(parent);
  for (const grandchild of child.commands) adopt(child, grandchild);
}

function program(language: Language): Command {
  const words = HELP_WORDS[language];
  const root = new Command('parsegrade')
    .description(words.program)
    .version(manifest.version, '-V, --version', words.version)
    .helpOption('-h, --help', words.help)
    .helpCommand('help [command]', words.help)
    .showHelpAfterError(words.seeHelp)
    .exitOverride()
    .addHelpText('after', words.programNotes);
  if (language === 'zh') speakChinese(root);
  for (const command of COMMANDS.map((create) => create(words))) {
    adopt(root, command);
    root.addCommand(command);
  }
  return root;
}

function explain(error: unknown, language: Language): string {
  if (error instanceof UsageError) return error.message;
  return fileTrouble(error, language) ?? USAGE_WORDS[language].ourFault(String(error));
}

/** Carries out a command line, and sets the exit code. */
export async function main(argv: readonly string[]): Promise<void> {
  const typed = argv.slice(2);
  const language = languageAskedIn(typed);
  // A reader that has seen enough, as `head` does, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') warn(explain(error, language));
    process.exit(error.code === 'EPIPE' ? undefined : 2);
  });

  try {
    await program(language).parseAsync(withLangLast(typed), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) warn(explain(error, language));
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
