/** The arrow after a left side that begins a line, perhaps behind its number or in a SELECT. */
const LEADING_ARROW = /^((?:\(\d+\) )?(?:SELECT\()?\S+) -> /gm;
const SPACED_ARROW = / ->(?= |$)/g;
const ITEM_DOT = /(?<!\S)·(?![\p{L}\p{N}])/gu;

function withLargeDots(text: string): string {
  return text.includes('·') ? text.replace(ITEM_DOT, '•') : text;
}

/** Text that may quote productions: an arrow that no line's end can split, and a dot to be found. */
export function typeset(text: string): string {
  const arrowed = text.includes(' ->') ? text.replace(SPACED_ARROW, '\u00a0→') : text;
  return text.includes('·') ? withLargeDots(arrowed).replaceAll(' •', '\u00a0•') : arrowed;
}

/** Notation with at most one production to a line, where a later `->` is a terminal and stays. */
export function typesetNotation(text: string): string {
  return withLargeDots(text.replace(LEADING_ARROW, '$1 → '));
}
