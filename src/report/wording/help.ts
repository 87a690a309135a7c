import type { Language } from '../../grading/settings.js';
import { byLanguage } from './reports.js';

/** What `--help` says of each command, argument and option. */
export const HELP_WORDS = byLanguage({
  program: {
    en: 'Marks the parsing homework of compiler courses, cell by cell.',
    zh: '逐格批改编译原理课程的语法分析作业。',
  },
  programNotes: {
    en: `
To begin:
  parsegrade init hw1                       write a small assignment to edit
  parsegrade grade hw1/assignment.yaml class.zip --out marks

Exit codes: 0 done, 1 check or verify found something wrong, 2 bad usage or an unusable assignment.
中文帮助：parsegrade --help --lang zh`,
    zh: `
入门：
  parsegrade init hw1 --lang zh             生成一份可修改的作业
  parsegrade grade hw1/assignment.yaml class.zip --out marks

退出码：0 完成；1 check 或 verify 发现错误；2 用法有误或作业定义不可用。`,
  },
  version: { en: 'output the version number', zh: '显示版本号' },
  help: { en: 'display help for command', zh: '显示命令的帮助' },
  seeHelp: {
    en: '(add --help to see how this command is used)',
    zh: '（加上 --help 可查看本命令的用法）',
  },

  assignment: { en: 'the assignment (YAML)', zh: '作业定义文件（YAML）' },
  lang: {
    en: "the language of the output, in place of the assignment's",
    zh: '输出所用的语言，优先于作业中的设置',
  },
  langAlone: { en: 'the language of the output', zh: '输出所用的语言' },
  json: { en: 'print one JSON document, and nothing else', zh: '只输出一个 JSON 文档' },
  out: { en: 'the file to write (default: standard output)', zh: '要写入的文件，默认输出到终端' },
  format: {
    en: (first: string) =>
      `what to write; default: as the name after --out suggests, or else ${first}`,
    zh: (first: string) => `输出格式，默认由 --out 的扩展名决定，否则为 ${first}`,
  },

  gradeSummary: { en: 'mark a class', zh: '批改全班作业' },
  grade: {
    en: 'Mark files, folders or zips, as Canvas, Moodle, Blackboard and 学习通 give them, and print a summary of the class.',
    zh: '批改文件、文件夹或 zip 压缩包（可直接使用从学习通、Canvas、Moodle、Blackboard 下载的），并显示全班概况。',
  },
  gradePaths: {
    en: "the students' files, or folders or zips of them",
    zh: '学生的作业文件，或其所在的文件夹、压缩包',
  },
  gradeOut: {
    en: 'write the gradebook and the reports to this folder',
    zh: '把成绩表和报告写入此文件夹',
  },
  gradeRoster: {
    en: 'the class list (CSV or xlsx); a Canvas gradebook export or a Moodle grading worksheet is also filled in under --out',
    zh: '学生名单（CSV 或 xlsx）；若是 Canvas 导出的成绩簿或 Moodle 的评分表，还会填好成绩写入 --out',
  },
  gradeColumn: {
    en: 'the column of that export or worksheet that takes the marks',
    zh: '上述成绩簿或评分表中填写成绩的列',
  },
  gradeOverrides: {
    en: 'your own scores and comments (CSV, xlsx or YAML)',
    zh: '教师给出的得分和评语（CSV、xlsx 或 YAML）',
  },
  gradeEncoding: {
    en: 'of text and of names in zips, such as gb18030',
    zh: '文本及压缩包内文件名的编码，如 gb18030',
  },
  gradeJobs: {
    en: 'threads to mark on (default: by the size of the class)',
    zh: '评分所用的线程数，默认视人数而定',
  },
  gradeNotes: {
    en: `
Examples:
  parsegrade grade hw3.yaml submissions/
  parsegrade grade hw3.yaml download.zip --out marks --roster class.xlsx

--out writes gradebook.csv and .xlsx, results.json, index.html and a report per student.
Scores that you enter in overrides.xlsx there are used by the next run.
See docs/course-sites.md.`,
    zh: `
示例：
  parsegrade grade hw3.yaml submissions/
  parsegrade grade hw3.yaml download.zip --out marks --roster class.xlsx

--out 生成成绩表 gradebook.xlsx 和 .csv、results.json、班级报告 index.html
以及每个学生的报告。在其中的 overrides.xlsx 里填写的得分，下次运行时生效。
详见 docs/course-sites.md（英文）。`,
  },
  badJobs: {
    en: (most: number) => `Give a whole number from 1 to ${most}.`,
    zh: (most: number) => `请填写 1 到 ${most} 之间的整数。`,
  },
  badEncoding: {
    en: 'Give a name such as utf-8, gb18030, big5 or windows-1252.',
    zh: '请使用 utf-8、gb18030、big5、windows-1252 等编码名称。',
  },

  checkSummary: { en: 'mark your own work before you hand it in', zh: '提交前自查作业' },
  check: {
    en: "Mark one submission, and show as much as the assignment's `feedback` allows. Exits with 1 if anything is wrong, missing or unreadable.",
    zh: '批改一份作业，显示多少由作业的 feedback 决定。有错误、遗漏或无法识别的内容时，退出码为 1。',
  },
  checkFile: {
    en: 'your answers: one file, or a folder or zip of several',
    zh: '你的答案：一个文件，或含多个文件的文件夹、压缩包',
  },
  checkShowReading: {
    en: 'show how every answer was read, right ones too',
    zh: '显示每道题的识别结果，包括答对的题',
  },
  checkNotes: {
    en: '\nExample:\n  parsegrade check hw3.yaml answers.md',
    zh: '\n示例：\n  parsegrade check hw3.yaml answers.md',
  },

  verifySummary: {
    en: 'check that assignments are sound and their keys right',
    zh: '检查题目和参考答案',
  },
  verify: {
    en: 'Check that every question can be answered, and that the key has no diff at all. Exits with 1 if not, and with 2 if an assignment is malformed.',
    zh: '检查每道题是否有解、参考答案是否完全正确。未通过时退出码为 1，作业定义格式有误时为 2。',
  },
  verifyAssignments: { en: 'the assignments (YAML)', zh: '一个或多个作业定义文件（YAML）' },
  verifyKey: {
    en: "the answers to check, in place of the assignment's `key`",
    zh: '要检查的答案，代替作业中的 key',
  },
  verifyFormat: {
    en: 'github: annotations for GitHub Actions; junit: XML',
    zh: 'github 输出 GitHub Actions 的标注，junit 输出 XML',
  },
  verifyNotes: {
    en: '\nExample:\n  parsegrade verify hw1.yaml hw2.yaml --format github',
    zh: '\n示例：\n  parsegrade verify hw1.yaml hw2.yaml --format github',
  },

  solveSummary: {
    en: 'print the reference answers, or write a worked solution',
    zh: '给出参考答案或解题过程',
  },
  solve: {
    en: 'Answer every question. As markdown, yaml or JSON the answers are a submission that earns full marks; as html or latex they come with their working, to hand out.',
    zh: '解答每道题。markdown、yaml 和 JSON 格式给出一份满分答卷；html 和 latex 格式带有解题过程，可发给学生。',
  },

  templateSummary: { en: 'write a blank answer sheet', zh: '生成空白答题纸' },
  template: {
    en: 'Write a blank answer sheet with each prompt and grammar. It gives nothing away, not even the number of states.',
    zh: '生成含各题题干和文法的空白答题纸。其中不透露任何答案，也不透露状态数。',
  },

  analyzeSummary: {
    en: "show a grammar's symbols, sets, classes and conflicts",
    zh: '分析文法的符号、集合、类别和冲突',
  },
  analyze: {
    en: "Show how a grammar's symbols were read, its FIRST and FOLLOW sets, its classes, and its conflicts, each with a short input that reaches it.",
    zh: '显示文法符号的识别结果、FIRST 集与 FOLLOW 集、文法类别，以及各处冲突和引发冲突的简短输入。',
  },
  analyzeGrammar: {
    en: 'a text file of rules such as E -> E + T | T',
    zh: '写有产生式的文本文件，如 E -> E + T | T',
  },
  analyzeMethod: { en: 'build this table only', zh: '只构造这一种分析表' },
  analyzeTable: {
    en: "give the method's table, however large",
    zh: '输出该方法的分析表，无论多大',
  },
  analyzeExplain: { en: 'explain every conflict, however many', zh: '解释每一处冲突，无论多少' },
  analyzeTerminals: {
    en: 'terminals that the rules leave in doubt: "id num"',
    zh: '指明产生式中不易判断的终结符，如 "id num"',
  },

  initSummary: { en: 'write a small assignment to start from', zh: '生成一份可修改的作业' },
  init: {
    en: 'Write assignment.yaml, its key, and a schema with which editors complete it. No file is ever replaced.',
    zh: '生成 assignment.yaml、它的参考答案，以及供编辑器自动补全的 schema 文件。不会覆盖已有的文件。',
  },
  initDir: { en: 'the folder to write in', zh: '要写入的文件夹' },

  pageSummary: {
    en: 'write one self-checking HTML file to hand out',
    zh: '生成供学生作答、自查的网页',
  },
  page: {
    en: "Write one HTML file in which students answer, check their work as far as the assignment's `feedback` allows, and download a submission. It needs no server and no network, and does not hold the key.",
    zh: '生成一个 HTML 文件，学生在其中作答、自查（显示多少由作业的 feedback 决定），再下载答案文件提交。它不需要服务器和网络，也不含参考答案。',
  },

  exportSummary: {
    en: 'package an assignment for a course site',
    zh: '把作业打包，供课程网站使用',
  },
  export: { en: 'Package an assignment for a course site.', zh: '把作业打包，供课程网站使用。' },
  gradescopeSummary: {
    en: 'write an autograder zip for Gradescope',
    zh: '生成 Gradescope 的自动评分包',
  },
  gradescope: {
    en: "Write a zip to upload as a Gradescope programming assignment's autograder. Students see as much as the assignment's `feedback` allows. The zip does not hold the key.",
    zh: '生成 zip 压缩包，上传后作为 Gradescope 编程作业的自动评分程序。学生能看到多少由作业的 feedback 决定。压缩包不含参考答案。',
  },
  gradescopeOut: {
    en: 'the zip to write (default: ID-autograder.zip)',
    zh: '要写入的压缩包，默认为 ID-autograder.zip',
  },
  gradescopeResults: {
    en: "What the zip's run_autograder runs.",
    zh: '供压缩包中的 run_autograder 调用。',
  },
});

export type HelpWords = (typeof HELP_WORDS)[Language];
