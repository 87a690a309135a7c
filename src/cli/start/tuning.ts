/**
 * V8's settings for each kind of run. None changes a result. Saved bytecode, Node's own included,
 * is refused once a setting has changed, so they are made after all that is needed has been loaded.
 */
import { setFlagsFromString } from 'node:v8';

/** One submission uses some 400 regular expressions, and few of them often enough to repay compiling. */
export function tuneForShortRun(): void {
  void process.stdout;
  setFlagsFromString('--regexp-tier-up-ticks=500');
  setFlagsFromString('--no-regexp-optimization');
  setFlagsFromString('--no-regexp-peephole-optimization');
}

export function tuneForClass(): void {
  // With memory to spare, V8 lets each heap grow to four times what is live in it.
  setFlagsFromString('--heap-growing-percent=40');
  // Marking has thousands of warm functions and no hot one. Inlining them keeps a second core busy.
  setFlagsFromString('--no-turbo-inlining');
}
