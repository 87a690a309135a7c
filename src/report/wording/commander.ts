/** Commander writes its own words in English only. Each pattern is followed by its Chinese. */
const CHINESE: readonly (readonly [RegExp, string])[] = [
  [/^Usage:$/, '用法：'],
  [/^Arguments:$/, '参数：'],
  [/^Options:$/, '选项：'],
  [/^Commands:$/, '命令：'],
  [/ \(choices: (.*), default: (.*)\)$/, '（可选 $1，默认为 $2）'],
  [/ \(choices: (.*)\)$/, '（可选 $1）'],
  [/ \(default: (.*)\)$/, '（默认为 $1）'],

  [/^error: missing required argument '(.*)'/, '错误：缺少参数 <$1>。'],
  [/^error: option '(.*)' argument missing/, '错误：选项 $1 缺少取值。'],
  [/^error: option '(.*?)' argument '(.*)' is invalid\. /s, '错误：选项 $1 的取值“$2”无效。'],
  [/Allowed choices are (.*)\.$/m, '可选：$1。'],
  [/^error: option '(.*)' cannot be used with option '(.*)'/, '错误：选项 $1 不能与 $2 同时使用。'],
  [/^error: unknown option '(.*)'/s, '错误：没有 $1 这个选项。'],
  [/^error: unknown command '(.*)'/s, '错误：没有 $1 这个命令。'],
  [
    /^error: too many arguments.* Expected (\d+) arguments? but got (\d+)\./,
    '错误：参数过多，应为 $1 个，实为 $2 个。路径含空格时要加引号。',
  ],
  [/^\(Did you mean (?:one of )?(.*)\?\)$/m, '（是不是想写 $1？）'],
];

/** A heading, a description or an error from Commander. What no pattern fits is left as it is. */
export function commanderInChinese(text: string): string {
  return CHINESE.reduce((said, [english, chinese]) => said.replace(english, chinese), text);
}
