import type { Method } from '../parsing/classes.js';
import { isOneOf, NO, YES } from './vocabulary.js';

export interface Claim {
  /** Undefined for a bare yes or no. */
  readonly method?: Method;
  readonly holds: boolean;
  readonly isOneOfSeveral?: boolean;
  /** As in "only SLR(1)": it is in no smaller class. */
  readonly isTightest?: boolean;
}

/** What an answer says of which classes a grammar is in. */
export interface Claims {
  readonly stated: readonly Claim[];
  /** What is said of conflicts, from which a verdict can be told where none is stated. */
  readonly implied: readonly Claim[];
  /** It is in no class at all. */
  readonly saysNone: boolean;
  readonly isHedged: boolean;
}

const CLASS =
  /(?<![a-z])(?:(?:canonical|规范的?)\s*LR(?:\s*[-_(]?\s*1\s*\)?)?|(?:LALR|SLR|CLR|LL)(?:\s*[-_(]?\s*1\s*\)?)?|LR\s*[-_(]?\s*[01]\s*\)?)(?![a-z\d]|\s*\(\s*[2-9k])/gi;

function methodOf(name: string): Method {
  if (/^LL/i.test(name)) return 'll1';
  if (/^LALR/i.test(name)) return 'lalr1';
  if (/^SLR/i.test(name)) return 'slr1';
  return name.includes('0') ? 'lr0' : 'lr1';
}

const LONGEST_CLAUSE = 500;
const SENTENCES = /[;!。]|\.(?!\w)/;
const CLAUSES =
  /[,∴⇒]|=>|(?<=\?)|(?<=^[不是否]{1,2}):|\b(?=(?:and|but|so|therefore|hence|thus|because|since|as|although|though|while|however|due to)\b)|(?=所以|因此|因而|故|因为|由于|但|而|且|即|虽然)/i;
/** Nothing is claimed in the rest of its sentence. */
const CONDITION = /\b(?:if|iff|suppose|assume)\b|如果|若|假设|要使/i;
const NOT_A_CLAIM =
  /\?|\b(?:whether|would|thought|to (?:check|see|decide|test|be))\b|以为|是否|是不是|判断|才是/i;
const HEDGE =
  /\b(?:maybe|perhaps|probably|possibly|might|may be|not sure|unsure|don'?t know)\b|可能|也许|大概|不确定|不知道|\byes\s*(?:\/|or|and)\s*no\b|是\s*[/或]\s*(?:否|不是)/i;
const DENIAL =
  /\b(?:not|never|neither|nor|cannot|fails?|isnt|pas|nicht|kein)\b|\b(?:no|não|non) [eéè]|n't\b|\b(?:non|no)[- ]?\s*$|不(?:再|会|可能)?(?:是|属于|为|满足|符合|能|算|构成|可)|无法|并非|非\s*$|[∉≠¬]/i;
const DENIAL_AFTER =
  /^[\s文法]*(?:grammar)?[\s:|=\-?]*(?:(?:no|false|n)\s*$|[否×✗✘❌]|不是|不成立|不属于)/i;
/** The class names a table or a method here, and is not what the grammar is said to be. */
const NAMES_A_THING =
  /^\s*(?:的\s*)?(?:pars(?:ing|er)|tables?|items?|sets?|automaton|dfa|collection|states?|method|construction|conflicts?|预测|分析|项目|项集|自动机|方法|状态|冲突|规范族|表)/i;
/** The clause tells what holds of all grammars of the class. */
const GENERALISES =
  /^\s*(?:grammars? (?:can|must|may|ha[sv]|needs?|requires?|never|allows?)|文法(?:要求|不能|必须|不允许|应))/i;
const CONFLICT = /confli[ct]|konflikt|clash|multiple entries|multiply.defined|冲突|多重/i;
const WITHOUT =
  /\b(?:no|without|free|none|sin|sem|sans|aucun|pas|keine?|ohne|não)\b|\bnot (?:have|contain)|n't (?:have|contain)|不存在|没有|不含|不会|无(?!法)|未(?:出现|发现)|不冲突/i;
const RESOLVED = /resolv|conflicts? (?:disappear|vanish|go)|消失|解决|消除|消解/i;
const NONE =
  /^\W*none\b|\bnone of\b|\bno LR\b|\bnot (?:an? |in any )?LR(?!\s*[-_(]?\s*[01])|(?<!un|not )ambiguous|都不是|均不是|都不属于|不是任何|不属于任何|^无$|[不非][是属于]*\s*LR\s*(?:\(k\))?\s*(?:类?文法|$)|(?<![无非]|没有|不是|不存在)二义/i;
const SHORT_ANSWER =
  /^(?:(?:so|therefore|hence|thus|所以|因此|故)\s*)?(?:it|this(?: one| grammar)?|the grammar|G(?:\[\w+\])?|该文法|此文法|它|文法)?\s*(?:actually |really |其实|确实)?(?:is(?: not|n't)?|'s(?: not)?|不?是的?|不?属于)$/i;
const LEADING_ANSWER = /^(yes|no)\b\s*(?:[-:(]|(?:it|this|the|because)\b)/i;

function bareAnswer(clause: string): boolean | undefined {
  const text = clause
    .replace(/^(?:[\s*>-]*(?:answer|ans|conclusion|答案?|结论|解)\s*(?:is\b)?[\s:|]*)?/i, '')
    .replace(/^[\s*"'([]+|[\s*"')\]]+$/g, '');
  if (isOneOf(YES, text) || isOneOf(NO, text)) return isOneOf(YES, text);
  if (SHORT_ANSWER.test(text) && text !== 'is') return !/not|n't|不/i.test(text);
  const lead = LEADING_ANSWER.exec(text)?.[1];
  return lead === undefined ? undefined : lead.toLowerCase() === 'yes';
}

/** What stands before a class that the grammar is said to be in, and after one that is only named. */
const IS_IN =
  /(?:\b(?:is|are|be|not|nor|neither|also|only|indeed|es|est|ist|pas|nicht|kein)|'s|n't|[éè是为非]|属于|满足|符合)(?:\s+(?:in|to|also|indeed|already|only|not|an?|the|class))*[\s*"'一个种]*$/i;
const IS_LISTED =
  /(?:^|[:=(|\-→、/和与及或]|\b(?:and|or|but|so|hence|thus|therefore|an?|non)|所以|因此|故|即)[\s*"']*$/i;
const ENDS_NAME =
  /^[\s*"']*(?:$|grammar|文法|[型的和与及或、/|:=()\-×✗✘✓✔✅√]|(?:and|or|nor|too|only|yes|no)\b)/i;

/** What a clause says of each class that it names. `inherited` is what the list so far has said. */
function classesIn(clause: string, inherited: boolean | undefined): Claim[] {
  const claims: Claim[] = [];
  let from = 0;
  for (const { 0: name, index } of clause.matchAll(CLASS)) {
    const [before, after] = [clause.slice(from, index), clause.slice(index + name.length)];
    from = index + name.length;
    const isSaid = IS_IN.test(before);
    if (
      NAMES_A_THING.test(after) ||
      (!isSaid && GENERALISES.test(after)) ||
      !(isSaid || (IS_LISTED.test(before) && ENDS_NAME.test(after) && !CONFLICT.test(clause)))
    )
      continue;
    // "Not LR(0), SLR(1) or LALR(1)" denies all three; "not LR(0), but SLR(1)" does not.
    const holds = DENIAL.test(before)
      ? false
      : isSaid
        ? true
        : (claims.at(-1)?.holds ?? inherited ?? true);
    const isOneOfSeveral = holds && /\bor\s*$|或者?是?\s*$/i.test(before);
    claims.push({
      method: methodOf(name),
      holds: holds && !DENIAL_AFTER.test(after),
      isOneOfSeveral,
      isTightest: holds && /(?<!not )(?:only|[只仅]是)[\s*]*$/i.test(before),
    });
  }
  return claims;
}

function evidenceIn(clause: string): Claim[] {
  if (!CONFLICT.test(clause) && !RESOLVED.test(clause)) return [];
  const name = clause.match(CLASS)?.at(-1);
  const holds = RESOLVED.test(clause) ? !DENIAL.test(clause) : WITHOUT.test(clause);
  return [{ method: name === undefined ? undefined : methodOf(name), holds }];
}

/** Of a list with boxes to tick, only what is ticked is said. */
function ticked(line: string): string {
  const [box, tick] = /^[-*\s]*(?:\[([ xX✓✔√])\]|[☐☑☒])/.exec(line) ?? [''];
  return tick === ' ' || box.endsWith('☐') ? '' : line.slice(box.length);
}

export function readClaims(lines: readonly string[]): Claims {
  const stated: Claim[] = [];
  const implied: Claim[] = [];
  let [saysNone, isHedged] = [false, false];
  for (const sentence of lines.flatMap((text) => ticked(text).split(SENTENCES))) {
    isHedged ||= HEDGE.test(sentence.replace('不可能', ''));
    let listed: boolean | undefined;
    for (const clause of sentence.split(CLAUSES).map((text) => text.trim())) {
      if (CONDITION.test(clause)) break;
      if (clause === '' || clause.length > LONGEST_CLAUSE || NOT_A_CLAIM.test(clause)) continue;
      const isLetter = lines.length > 1 && /^[a-z]$/i.test(clause);
      const bare = isLetter ? undefined : bareAnswer(clause);
      const continuesList = /^(?:and|or)\s*$/i.test(clause.replace(CLASS, ''));
      const classes = classesIn(clause, continuesList ? listed : undefined);
      listed = classes.at(-1)?.holds;
      stated.push(...(bare === undefined ? [] : [{ holds: bare }]), ...classes);
      implied.push(...evidenceIn(clause));
      saysNone ||= NONE.test(clause);
    }
  }
  return {
    stated,
    implied,
    saysNone,
    isHedged: isHedged || stated.some(({ isOneOfSeveral }) => isOneOfSeveral),
  };
}
