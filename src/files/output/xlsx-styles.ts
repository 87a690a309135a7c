/** Indexes into the lists of fonts, fills and borders below. */
interface Style {
  readonly font?: number;
  readonly fill?: number;
  readonly border?: number;
  readonly alignment?: string;
}

const [BOLD, MONOSPACED] = [1, 2];
const [BLUE, CREAM] = [2, 3];
const RULED = { border: 1, alignment: 'horizontal="center" wrapText="1"' };
const HEADING = { font: BOLD, fill: BLUE };
const [LEFT, RIGHT] = [{ alignment: 'horizontal="left"' }, { alignment: 'horizontal="right"' }];

const TEXT_STYLES = {
  text: LEFT,
  textRight: RIGHT,
  heading: { ...HEADING, ...LEFT },
  headingRight: { ...HEADING, ...RIGHT },
  ruled: RULED,
  ruledHeading: { ...HEADING, ...RULED },
  note: { font: MONOSPACED, fill: CREAM, alignment: 'vertical="top" wrapText="1"' },
} satisfies Record<string, Style>;

export type Look = keyof typeof TEXT_STYLES;

const LOOKS = Object.keys(TEXT_STYLES);

/** Style 0 is the default one, which numbers have. */
export function styleIndex(look: Look): number {
  return LOOKS.indexOf(look) + 1;
}

/** In a cell formatted as text, `+ a` is no formula and `1/2` is no date. */
const TEXT_FORMAT = 49;
/** For notes, which are long and which nobody types in. */
const GENERAL_FORMAT = 0;

function format([look, { font = 0, fill = 0, border = 0, alignment }]: [string, Style]): string {
  const number = look === 'note' ? GENERAL_FORMAT : TEXT_FORMAT;
  return (
    `<xf numFmtId="${number}" fontId="${font}" fillId="${fill}" borderId="${border}" ` +
    'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">' +
    `<alignment ${alignment}/></xf>`
  );
}

const PLAIN = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';
const FONT = '<sz val="11"/><name val="Calibri"/>';
const solid = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
const RULES = ['left', 'right', 'top', 'bottom'].map(
  (side) => `<${side} style="thin"><color rgb="FFB8BCC2"/></${side}>`,
);

/** The content of a workbook's style sheet. Excel reserves the first two fills. */
export const STYLES = `
<fonts count="3"><font>${FONT}</font><font><b/>${FONT}</font><font><sz val="10"/><name val="Consolas"/></font></fonts>
<fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
${solid('E8ECF1')}${solid('F4F2ED')}</fills>
<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border><border>${RULES.join('')}<diagonal/></border></borders>
<cellStyleXfs count="1">${PLAIN}</cellStyleXfs>
<cellXfs count="${LOOKS.length + 1}">${PLAIN}${Object.entries<Style>(TEXT_STYLES).map(format).join('')}</cellXfs>
`;
