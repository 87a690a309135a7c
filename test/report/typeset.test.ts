import { typeset, typesetNotation } from '../../src/report/display/typeset.js';
import { rulesHtml } from '../../src/report/html/reading.js';
import { prose } from '../../src/report/solution/latex/escape.js';

test('in running text, arrows and dots keep to the symbol before them', () => {
  expect(typeset('A -> a · and B -> b ·。')).toBe('A\u00a0→ a\u00a0• and B\u00a0→ b\u00a0•。');
  expect(prose('Use A -> a.')).toBe('Use A~\\(\\rightarrow\\) a.');
});

test('a terminal that is spelled as an arrow stays one', () => {
  expect(typesetNotation('(1) E -> E · -> id\nT -> id')).toBe('(1) E → E • -> id\nT → id');
  expect(rulesHtml(['E -> E -> id'])).toMatchObject({
    markup: expect.stringContaining('E → E -&gt; id'),
  });
});
