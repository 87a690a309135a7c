/**
 * The spellings that every reader shares. They apply to plain, folded text, and a spelling that is
 * a symbol of the question's grammar is always that symbol first.
 */

const words = (list: string): string[] => list.split(' ');

export const END_MARKERS = words('$ # ⊣ ⊥ § §§ $$ $end EOF eof ¥');
export const EPSILONS = words('ε λ Λ ∊ Є є € ξ ~ epsilon Epsilon EPSILON eps lambda %empty');
/** These mean ε only when they stand alone. */
export const LONE_EPSILONS = words(`e Ε ∈ ? @ & ^ '' "" null NULL nil empty 空 空串`);
export const EMPTY_SETS = words('∅ Ø ø Φ φ ϕ none None 无 没有 空集');
/** What fills a cell that is meant to be empty. */
export const BLANKS = words(
  '- -- --- / . _ ∅ Ø n/a na none null nil error err sync synch sinc 出错 报错 错误 空 无',
);
export const CONFLICT_MARKS = words('× x ✗ ✘ ❌ ! !! conflict clash 冲突 多重定义');
export const ITEM_DOTS = '·•∙⋅●・‧◦˙▪.。_';
export const YES = words('yes y true t 是 是的 对 能 可 可以 可空 属于 正确 √ ✓ ✔ sí si oui ja да');
export const NO = words('no n false f 否 不是 不 错 不能 不可 不可空 不属于 × ✗ ✘ non nein нет');

/** Operators that pass for one another, where the grammar has only one of a group. */
export const LOOK_ALIKES = [
  words('* ⋆ ★ × ∗'),
  words('/ ÷'),
  words('^ ∧ ˄ ⋀ ↑'),
  words('∨ ⋁'),
  words('¬ ￢'),
  words('<= ≤'),
  words('>= ≥'),
  words('!= ≠'),
  words(':= ≔'),
  words('[ 【'),
  words('] 】'),
  words(', 、 comma 逗号'),
  words('; semicolon 分号'),
];

/** Terminals that courses write as whole words even in a grammar without spaces. */
export const KEYWORDS = words(
  'id num int if then else while do begin end for not and or true false var real float char ' +
    'bool digit letter other print read write repeat until return array of stmt expr const op ' +
    'mod div let in fi od case type void string number identifier ident relop addop mulop assign',
);
export const OPERATORS = words(':= == <= >= != <> && ::');

/** A pattern for any of the spellings, trying the longest first. */
export function anyOf(spellings: readonly string[]): string {
  const longestFirst = spellings.toSorted((a, b) => b.length - a.length);
  return `(?:${longestFirst.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')})`;
}

/** As `anyOf`, but a Latin word must not be part of a longer one. */
export function anyWord(list: string): string {
  const [latin, others] = [true, false].map((wanted) =>
    words(list).filter((word) => /^[a-zé]/.test(word) === wanted),
  );
  const whole = `(?<![a-z])${anyOf(latin!)}(?![a-z])`;
  return others!.length === 0 ? whole : `(?:${whole}|${anyOf(others!)})`;
}

export const ARROW = '(?:-{1,2}>|- >|[→⟶➔➝➞⇾🡪⇒⟹]|::=|={1,2}>)';

export const HAS_ARROW = new RegExp(ARROW, 'u');

/** Patterns for the words of moves, to be matched without regard to case. */
export const MOVE_WORDS = {
  shift: anyWord(
    'shift shifts shifted shifting sh push desplazar desplaza apilar empilhar décalage décaler dec ' +
      'schieben перенос сдвиг 移进 移進 移入 移位 入栈 进栈 压栈 压入 进',
  ),
  goto: anyWord('goto go 转移 转到 转向 转至 转入 跳转'),
  reduce: anyWord(
    'reduce reduces reduced reducing reduction red re reducir reduzir réduction réduire ' +
      'reduzieren свертка свёртка 归约 规约 歸約 归',
  ),
  expand: anyWord(
    'expand expands predict output derive apply replace generate produce 推导 展开 输出 替换',
  ),
  accept: anyWord(
    'acc accept accepted accepts acceptance aceptar aceitar accepter akzeptieren success ' +
      'successful end complete completed aceita aceito acepta accetta done ok finish finished halt допуск 接受 接收 成功 完成 结束',
  ),
  error: anyWord(
    'error err reject rejects rejected fail fails failed failure mismatch invalid stuck erreur ' +
      'erro fehler ошибка 出错 报错 错误 失败 拒绝 非法',
  ),
  match: anyWord(
    'match matched matches matching terminal remove consume advance scan read eat next ' +
      'getnext emparejar coincidir concuerda casar 消去 抵消 p++ 匹配 读入 后移',
  ),
  /** What stands beside the first configuration, where each action is the move just made. */
  start: anyWord('start init initial initialize initialise 预备 初始 开始'),
  not: anyWord("not no cannot can't doesn't isn't 不 无法 未 没有"),
  /** Words between those that matter, which a grammar's letters might happen to spell. */
  filler: anyWord(
    'and as at by for from in into of on production token symbol number rule state the then to use using via with',
  ),
  pop: anyWord('pop pops popped desapilar 弹出 出栈 退栈'),
  /** What a closing sentence calls an input that is accepted. */
  sentence: anyWord('sentence valid legal belongs 句子 合法 属于'),
} as const;

/** Patterns for the names of sets, typing slips included. */
export const SET_NAMES = {
  nullable: anyWord('nullable anulable 可空 能否推出 推出ε 推出空'),
  select: anyWord('select predict pred lookahead first+ director guida 可选集 选择集'),
  first: `(?:${anyWord('first firsts fisrt fist frist prim primero primeros premier 首符集 开始符号集')}|(?<![a-z])fi(?=\\())`,
  follow: `(?:${anyWord(
    'follow follows folow fllow sig siguiente siguientes suivant 后继符号集 后跟符号集 后随集',
  )}|(?<![a-z])fo(?=\\())`,
} as const;

/** Patterns for the headers of traces. They only break ties: columns are told by their contents. */
export const COLUMN_WORDS = {
  step: anyWord('step steps no line row iteration paso étape 步骤 序号 行号 步数'),
  states: anyWord('state states estado estados état états 状态 狀態'),
  stack: anyWord('stack symbol symbols 符号 pila pilha pile keller стек 栈 棧 堆疊'),
  input: anyWord(
    'input in remaining buffer string tokens lookahead 当前符号 entrada entrée eingabe вход 输入 輸入 剩余 余留',
  ),
  goto: anyWord('goto 转移'),
  action: anyWord(
    'action actions move output out rule production acción ação aktion действие 动作 動作 输出 产生式 操作',
  ),
  aside: anyWord(
    'matched match comment comments note notes remark remarks explanation reason 已匹配 解释 说明 备注',
  ),
} as const;

/** In a trace: "as in the row above", the mark between what is read and what is not, and ⊢. */
export const DITTOS = words(`" '' 〃 ditto same unchanged 同上 不变`);
export const POSITION_MARKS = words('· • ● ↑ ▸ ▶ ► | .');
export const YIELDS = words('⊢ ├ |- |-- ⊦ => ⇒ ⟹ ↦');

/** Words that say that closures are left out on purpose. */
export const KERNELS_ONLY = anyWord('kernel kernels 内核 核心项 核');

export const CHINESE = /[\u3400-\u9fff]/;

export function isOneOf(spellings: readonly string[], text: string): boolean {
  return spellings.includes(text) || spellings.includes(text.toLowerCase());
}
