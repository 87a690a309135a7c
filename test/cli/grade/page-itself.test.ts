import { Services } from '../../../src/page/engine/services.js';
import type { Results } from '../../../src/report/result.js';
import { HOMEWORK } from '../../files/made-class.js';
import { addFiles } from '../../files/made-files.js';
import { desk } from './support.js';

const { folder, run, grade } = desk({});
const page = run(['page', 'hw.yaml']).stdout;
const quotedPrintable = page.replaceAll('=', '=3D').replace(/.{30}/g, '$&=\r\n');
addFiles(folder, {
  'class/0011.html': page,
  'class/0012.mhtml': `From: <Saved by Blink>\r\nMIME-Version: 1.0\r\n\r\n${quotedPrintable}`,
  'class/0013/hw.html': page,
  'class/0013/0013.yaml': 'answers:\n  1b: {S: [$], B: [$]}\n',
});
const { submissions } = JSON.parse(grade('class', '--json').stdout) as Results;

test.each([0, 1])('the page alone is pending, and the student is told what to hand in', (at) => {
  expect(submissions[at]).toMatchObject({
    pending: 10,
    problems: [expect.stringMatching(/is the page itself.*press Download/)],
  });
});

test('beside its download, the page holds up nothing', () => {
  expect(submissions[2]).toMatchObject({ score: 2, pending: 0, problems: [] });
});

test('the page knows itself when it is opened as answers', () => {
  const { problems } = new Services(HOMEWORK).open('hw.html', Buffer.from(page), 'zh');
  expect(problems).toEqual([expect.stringContaining('下载答案')]);
});
