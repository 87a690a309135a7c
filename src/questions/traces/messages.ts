import type { Text } from '../sheet.js';
import type { ActKind } from './configuration.js';

export type TraceReason =
  | { code: 'starts-with'; start?: string }
  | { code: 'after-shift'; terminal: string; state?: string }
  | { code: 'after-match'; terminal: string }
  | { code: 'after-reduce' | 'after-expand'; production: string; left: string; right: string[] }
  | { code: 'input-stays'; production: string }
  | { code: 'goto-says'; count: number; exposed: string; symbol: string; state: string }
  | { code: 'table-says'; cell: string; move: Text }
  | { code: 'table-is-empty'; cell: string }
  | { code: 'top-matches' | 'top-differs'; top: string; lookahead: string; move: Text }
  | {
      code: 'handle-says';
      stack: string;
      lookahead: string;
      kind: ActKind;
      handle?: string;
      move: Text;
    }
  | { code: 'label-means'; label: string; production: string }
  | { code: 'name-is-taken'; name: string }
  | { code: 'steps-missing'; count: number; isAtEnd: boolean; stack: string; input: string }
  | { code: 'no-such-step' };

export type TraceRemark =
  | { code: 'states-from' | 'productions-from'; question: string }
  | { code: 'states-own' }
  | { code: 'states-not-shown' }
  | { code: 'stack-top-left' }
  | { code: 'action-is-last-move' }
  | { code: 'column-not-marked' | 'column-unread' | 'column-blank'; column: string }
  | { code: 'word-taken-as'; word: string; kind: ActKind; isTopDown: boolean }
  | { code: 'stray-steps'; line: number }
  | { code: 'columns-unclear' }
  | { code: 'too-few-columns' };
