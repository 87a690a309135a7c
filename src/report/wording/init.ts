const en = {
  taken: (path: string): string =>
    `${path}: this file exists already, and is left as it is. Name another folder.`,
  written: (paths: readonly string[], file: string): string => `Wrote ${paths.join(', ')}.

Edit the grammars and questions, and then:
  parsegrade verify ${file}                       check the questions and your key
  parsegrade page ${file} --out hw.html           a page to hand out
  parsegrade grade ${file} class.zip --out marks  mark the class`,
  keyTitle: '# Answers',
  /** The starter assignment's own words, each with what replaces it. */
  translated: [] as readonly (readonly [string | RegExp, string])[],
};

const zh: typeof en = {
  taken: (path) => `${path}：该文件已存在，未作改动。请换一个文件夹。`,
  written: (paths, file) => `已写入 ${paths.join('、')}。

修改其中的文法和题目，然后：
  parsegrade verify ${file}                       检查题目和参考答案
  parsegrade page ${file} --out hw.html           生成发给学生的网页
  parsegrade grade ${file} class.zip --out marks  批改全班作业`,
  keyTitle: '# 参考答案',
  translated: [
    [/(?<=^title: ).*/m, '自顶向下与自底向上的语法分析'],
    [/(?<=^language: .*# ).*/m, '反馈所用的语言：en 或 zh'],
    [/(?<=^end: .*?# ).*/m, '输出时使用的结束符；答案中 $ 和 # 均可'],
    [/(?<=^feedback: .*# ).*/m, 'check 和 page 显示多少：none、score、where、hint 或 full'],
    [/(?<=^carry: .*# ).*/m, '连带错误的表项保留的分数比例'],
    [/(?<=^key: .*# ).*/m, '你的参考答案，由 verify 检查；没有则删去此行'],
    [/(?<=^conventions: .*# ).*/m, '各教材不一致的约定'],
    [/(?<=^grammars: .*# ).*/m, '第一个产生式的左部是开始符号'],
    [/(?<=^questions: .*# ).*/m, '学生以 id 为标题作答；prompt 可省略'],
    [/(?<=prompt: )Is .*/, '该文法也是 LL(1) 文法吗？'],
  ],
};

export const INIT_WORDS = { en, zh };
