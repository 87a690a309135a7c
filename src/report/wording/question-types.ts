import type { Language } from '../../grading/settings.js';

const CHINESE = new Map(
  Object.entries({
    nullable: '可空符号',
    first: 'FIRST 集',
    follow: 'FOLLOW 集',
    select: 'SELECT 集',
    'll1-table': 'LL(1) 分析表',
    closure: '项目集闭包',
    'lr-items': 'LR 项目集族',
    'lr-table': 'LR 分析表',
    conflicts: '冲突分析',
    classify: '文法判别',
    trace: '分析过程',
    rewrite: '文法改写',
    derivation: '推导',
    handles: '句柄',
    'parse-tree': '语法分析树',
    ambiguity: '二义性',
    manual: '主观题',
  }),
);

/** A question type as people read it. In English, its identifier is its name. */
export const TYPE_NAMES: Readonly<Record<Language, (type: string) => string>> = {
  en: (type) => type,
  zh: (type) => CHINESE.get(type) ?? type,
};
