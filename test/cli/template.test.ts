import { desk } from './grade/support.js';

test('a workbook has the same bytes whatever the clock says', () => {
  const { run, bytes } = desk({});
  for (const TZ of ['UTC', 'Asia/Shanghai'])
    run(['template', 'hw.yaml', '--out', `${TZ}.xlsx`], { TZ });
  expect(bytes('UTC.xlsx').equals(bytes('Asia/Shanghai.xlsx'))).toBe(true);
});
